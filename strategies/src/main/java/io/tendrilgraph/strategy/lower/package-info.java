/**
 * Lowers stock steps to logical stages, with one class for each family of steps. A lowering changes
 * nothing, reads no data and optimises nothing. Internal.
 */
package io.tendrilgraph.strategy.lower;
