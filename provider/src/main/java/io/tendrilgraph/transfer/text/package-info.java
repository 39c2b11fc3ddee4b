/** Internal. Ids, numbers and dates as people and spreadsheets spell them. */
package io.tendrilgraph.transfer.text;
