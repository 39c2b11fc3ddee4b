/** The errors of a query, and how one is interrupted. Internal. */
package io.tendrilgraph.process.error;
