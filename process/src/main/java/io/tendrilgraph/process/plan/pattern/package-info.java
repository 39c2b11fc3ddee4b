/**
 * Graph patterns: variables, and constraints on them in no particular order. A front end builds a
 * {@link io.tendrilgraph.process.plan.pattern.Match}, and the optimiser orders its constraints by
 * cost. Internal.
 */
package io.tendrilgraph.process.plan.pattern;
