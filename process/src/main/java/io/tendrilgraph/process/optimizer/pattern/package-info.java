/**
 * Orders the constraints of a pattern by cost, and turns them into ordinary stages. {@link
 * io.tendrilgraph.process.optimizer.pattern.MatchPlanner} is the way in, and a language adds
 * constraints of its own through {@link
 * io.tendrilgraph.process.optimizer.pattern.CustomConstraint}. Internal.
 */
package io.tendrilgraph.process.optimizer.pattern;
