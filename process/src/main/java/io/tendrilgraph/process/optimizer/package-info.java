/** The optimiser: it rewrites a logical plan into a cheaper one with the same answers. Internal. */
package io.tendrilgraph.process.optimizer;
