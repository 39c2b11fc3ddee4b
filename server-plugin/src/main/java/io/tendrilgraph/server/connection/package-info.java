/** Internal. The limits on connections: their number, their idle time and their unsent answers. */
package io.tendrilgraph.server.connection;
