/** Internal. GraphML, with labels under the keys labelV and labelE, as TinkerPop has them. */
package io.tendrilgraph.transfer.graphml;
