/** Rows, as the engine's operators pass them to each other. Internal. */
package io.tendrilgraph.process.row;
