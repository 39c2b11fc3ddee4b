/** What the optimiser knows of the graph's size, and the estimates made from that. Internal. */
package io.tendrilgraph.process.optimizer.cost;
