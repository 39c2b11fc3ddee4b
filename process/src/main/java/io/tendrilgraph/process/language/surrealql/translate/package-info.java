/** Translates SurrealQL's statements into one plan. Internal. */
package io.tendrilgraph.process.language.surrealql.translate;
