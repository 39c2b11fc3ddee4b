/**
 * The store's folder: the seam that all file operations go through, and what every file shares.
 * Internal.
 */
package io.tendrilgraph.store.disk;
