/** The optimiser's rules, one class for each rewrite. Internal. */
package io.tendrilgraph.process.optimizer.rule;
