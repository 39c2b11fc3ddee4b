/** The cache of plans, by the shape of the query. Internal. */
package io.tendrilgraph.strategy.cache;
