/** Internal. Tendril's plugin for the Gremlin Console, which knows it as {@code tendril}. */
package io.tendrilgraph.console;
