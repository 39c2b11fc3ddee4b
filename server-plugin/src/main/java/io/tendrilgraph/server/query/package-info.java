/** Internal. Checks and runs a Gremlin request, the same way whichever protocol brought it. */
package io.tendrilgraph.server.query;
