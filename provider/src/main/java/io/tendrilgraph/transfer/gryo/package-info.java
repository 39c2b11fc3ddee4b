/** Internal. Gryo, TinkerPop's binary format. */
package io.tendrilgraph.transfer.gryo;
