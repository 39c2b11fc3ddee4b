/**
 * A transaction's writes, the checks of its commit, and the pipeline that logs and publishes it.
 * Internal.
 */
package io.tendrilgraph.store.transaction;
