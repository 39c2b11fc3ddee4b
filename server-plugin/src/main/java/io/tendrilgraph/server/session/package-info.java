/**
 * Internal. Sessions, whose transactions span requests, and the record of those that were lost.
 *
 * <p>The drivers' protocol does not mark a transaction's first request, and drivers reconnect by
 * themselves. So only the server's own record tells a new transaction from the rest of a lost one.
 */
package io.tendrilgraph.server.session;
