/** Internal. The server's settings, and the checks they must pass before it listens. */
package io.tendrilgraph.server.config;
