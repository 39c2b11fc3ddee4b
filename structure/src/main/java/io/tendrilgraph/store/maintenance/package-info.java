/**
 * Recovery, checkpoints, merges, and the sharing of disk space among them and the commits.
 * Internal.
 */
package io.tendrilgraph.store.maintenance;
