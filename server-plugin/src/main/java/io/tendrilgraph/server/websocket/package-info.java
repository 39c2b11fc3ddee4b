/** Internal. The drivers' protocol: requests and streamed results. */
package io.tendrilgraph.server.websocket;
