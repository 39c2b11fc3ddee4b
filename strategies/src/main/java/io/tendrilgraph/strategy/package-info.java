/**
 * The strategy that puts native steps in the place of stock ones, and its rewrites: one class for
 * each family of stock steps. A rewrite reads steps and returns stages. It changes nothing and
 * reads no data. Internal, but for the name of {@link
 * io.tendrilgraph.strategy.TendrilNativeStrategy}.
 */
package io.tendrilgraph.strategy;
