/** Internal. The drivers' protocol: requests, streamed results and sessions. */
package io.tendrilgraph.server.websocket;
