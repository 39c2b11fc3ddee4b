/** Operators that change the graph. Internal. */
package io.tendrilgraph.process.exec.write;
