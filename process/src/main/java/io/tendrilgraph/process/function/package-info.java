/** Scalar and aggregate functions. Internal. */
package io.tendrilgraph.process.function;
