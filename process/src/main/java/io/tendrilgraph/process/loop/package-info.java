/** The one loop, the walks that are settings of it, and its searches for a first path. Internal. */
package io.tendrilgraph.process.loop;
