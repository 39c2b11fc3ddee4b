/** The expression that a path becomes, and its parts. Arrows and recursion run plans. Internal. */
package io.tendrilgraph.process.language.surrealql.runtime.idiom;
