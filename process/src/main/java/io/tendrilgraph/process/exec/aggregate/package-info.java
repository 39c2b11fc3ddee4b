/** Operators that count, group, merge and deduplicate rows. Internal. */
package io.tendrilgraph.process.exec.aggregate;
