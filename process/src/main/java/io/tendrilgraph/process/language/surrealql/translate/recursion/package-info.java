/** Translates recursive paths into the engine's loops and walks. Internal. */
package io.tendrilgraph.process.language.surrealql.translate.recursion;
