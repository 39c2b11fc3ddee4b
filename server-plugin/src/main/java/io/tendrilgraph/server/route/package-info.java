/** Internal. The JSON routes that the server offers beside Gremlin. */
package io.tendrilgraph.server.route;
