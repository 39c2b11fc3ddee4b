/**
 * Changes to the graph: the operators of the shared write stages, and {@link GraphWriter}, which
 * they and the languages' own write nodes all go through. Internal.
 */
package io.tendrilgraph.process.exec.write;
