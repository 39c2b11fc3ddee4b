/**
 * Gremlin's writes. Unlike the other languages' write stages, each finishes one row before it looks
 * at the next, and raises TinkerPop's errors. Internal.
 */
package io.tendrilgraph.process.plan.write;
