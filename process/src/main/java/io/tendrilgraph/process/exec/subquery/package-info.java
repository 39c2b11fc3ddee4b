/**
 * Runs the plans nested in expressions and conditions, a batch of outer rows at a time. Internal.
 */
package io.tendrilgraph.process.exec.subquery;
