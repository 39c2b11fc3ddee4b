/** Changes to values and to records, and the field definitions that they must meet. Internal. */
package io.tendrilgraph.process.language.surrealql.runtime.write;
