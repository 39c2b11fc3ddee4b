/**
 * Internal. GraphSON, read and written as a stream, so that a vertex with any number of edges takes
 * little heap and a file can name no class.
 */
package io.tendrilgraph.transfer.graphson;
