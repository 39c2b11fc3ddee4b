/** Operators that send rows through nested plans. Internal. */
package io.tendrilgraph.process.exec.branch;
