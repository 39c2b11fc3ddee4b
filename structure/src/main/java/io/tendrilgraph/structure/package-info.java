/**
 * TinkerPop's Structure API on the store. Internal.
 *
 * <p>Elements are handles: a ref, with the id and label that it had when the handle was made. All
 * else is read from the caller's transaction at the time of the call, so handles and iterators go
 * on working after a commit, and in any thread.
 */
package io.tendrilgraph.structure;
