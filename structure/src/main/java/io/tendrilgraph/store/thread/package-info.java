/** The store's background threads. Internal. */
package io.tendrilgraph.store.thread;
