/** Operators of loops, walks and shortest paths. Internal. */
package io.tendrilgraph.process.exec.loop;
