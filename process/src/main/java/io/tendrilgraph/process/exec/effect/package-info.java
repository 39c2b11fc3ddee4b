/** Operators that fill and read the side effects of Gremlin. Internal. */
package io.tendrilgraph.process.exec.effect;
