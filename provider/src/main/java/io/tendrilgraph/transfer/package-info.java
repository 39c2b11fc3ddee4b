/** Internal. Import and export, behind {@code bin/tendril}. */
package io.tendrilgraph.transfer;
