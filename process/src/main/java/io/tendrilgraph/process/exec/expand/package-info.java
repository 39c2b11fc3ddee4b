/** Operators that move rows along edges, or to an element's values. Internal. */
package io.tendrilgraph.process.exec.expand;
