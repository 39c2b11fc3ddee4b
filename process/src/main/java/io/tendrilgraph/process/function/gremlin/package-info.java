/**
 * The functions and aggregates of Gremlin's steps. Each has the stock step's results, down to their
 * Java classes, and its errors, since clients match on TinkerPop's wording.
 */
package io.tendrilgraph.process.function.gremlin;
