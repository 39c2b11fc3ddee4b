/** Internal. The command line behind {@code bin/tendril}. */
package io.tendrilgraph.cli;
