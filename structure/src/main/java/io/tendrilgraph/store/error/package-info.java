/**
 * The store's failures, by what the caller should do about them. Internal: catch TinkerPop's {@code
 * TemporaryException} to retry, and its {@code TransactionException} for any refused commit.
 */
package io.tendrilgraph.store.error;
