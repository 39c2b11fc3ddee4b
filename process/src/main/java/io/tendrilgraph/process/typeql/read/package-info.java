/** Reads TypeQL's parse tree into its model, and refuses what a stage cannot hold. Internal. */
package io.tendrilgraph.process.typeql.read;
