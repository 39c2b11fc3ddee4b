/**
 * The strategy that puts native steps in the place of stock ones. Internal, but for the name of
 * {@link io.tendrilgraph.strategy.TendrilNativeStrategy}.
 */
package io.tendrilgraph.strategy;
