/**
 * The row engine's frame. A {@link io.tendrilgraph.process.engine.Plan} is an immutable list of
 * stages that reads no data; opening it gives a chain of operators, each pulling batches of rows
 * from the one before. Internal.
 */
package io.tendrilgraph.process.engine;
