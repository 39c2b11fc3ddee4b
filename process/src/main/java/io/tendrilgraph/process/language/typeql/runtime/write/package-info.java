/**
 * TypeQL's write stages, which take all their rows and then change the graph row by row. Internal.
 */
package io.tendrilgraph.process.language.typeql.runtime.write;
