/**
 * Internal. Gremlin Server with Tendril in it. Only the class names that settings files use are
 * stable.
 */
package io.tendrilgraph.server;
