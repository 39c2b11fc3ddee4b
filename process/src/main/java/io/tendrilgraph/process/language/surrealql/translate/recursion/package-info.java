/** Recursive paths, as settings of the engine's loop. Internal. */
package io.tendrilgraph.process.language.surrealql.translate.recursion;
