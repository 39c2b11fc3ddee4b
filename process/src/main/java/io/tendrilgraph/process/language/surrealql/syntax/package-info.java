/** Reads SurrealQL's text into statements, once for any number of runs. Internal. */
package io.tendrilgraph.process.language.surrealql.syntax;
