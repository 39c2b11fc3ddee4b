/** SurrealQL's own rules for writes: edits of values, records, and field definitions. Internal. */
package io.tendrilgraph.process.language.surrealql.runtime.write;
