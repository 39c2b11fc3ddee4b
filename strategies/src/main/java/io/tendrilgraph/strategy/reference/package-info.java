/** Lets a traversal go on from an element that is stored as a property's value. Internal. */
package io.tendrilgraph.strategy.reference;
