/**
 * Chooses by cost how to run filters: in which order, and from which end of the hops inside and
 * after them. Internal.
 */
package io.tendrilgraph.process.optimizer.filter;
