/** Batches of rows, and the tables and sets that hold rows. Internal. */
package io.tendrilgraph.process.exec.batch;
