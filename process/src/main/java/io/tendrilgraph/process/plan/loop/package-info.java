/** Loops, walks and shortest paths. Internal. */
package io.tendrilgraph.process.plan.loop;
