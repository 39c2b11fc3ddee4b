/**
 * The heap layer that holds the changes since the last checkpoint. Internal.
 *
 * <p>Its structures are persistent. Each node names the owner that made it; that owner edits it in
 * place, and any other copies the path to it first. So a fork costs nothing until it is written to,
 * and a buffer that is no longer edited can be read by any thread.
 */
package io.tendrilgraph.store.buffer;
