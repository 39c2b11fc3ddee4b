/** Internal. What all formats share: files, their text, and the way into the graph. */
package io.tendrilgraph.transfer.file;
