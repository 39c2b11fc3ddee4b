/** The operator that sorts. Internal. */
package io.tendrilgraph.process.exec.sort;
