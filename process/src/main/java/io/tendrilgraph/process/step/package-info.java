/** The TinkerPop steps that run plans, and the edge between rows and traversers. Internal. */
package io.tendrilgraph.process.step;
