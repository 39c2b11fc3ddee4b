/**
 * The failures that a caller can act on. The names and superclasses of these classes are public
 * API; their constructors are not.
 *
 * <p>A {@code TransactionException} means that the transaction was rolled back and the graph is
 * well. A {@link io.tendrilgraph.error.StoreException} means that the folder, the disk or the JVM
 * needs attention.
 */
package io.tendrilgraph.error;
