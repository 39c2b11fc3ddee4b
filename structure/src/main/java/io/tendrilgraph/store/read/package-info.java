/**
 * What the store offers its readers. Internal.
 *
 * <p>An element is named by its <em>ref</em>: a dense, non-negative internal id, counted apart for
 * vertices and edges, that stays the same in every snapshot. Labels and property keys are named by
 * small integers.
 */
package io.tendrilgraph.store.read;
