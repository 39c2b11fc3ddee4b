/** The operators that keep some rows by chance, by position or by time. */
package io.tendrilgraph.process.exec.sample;
