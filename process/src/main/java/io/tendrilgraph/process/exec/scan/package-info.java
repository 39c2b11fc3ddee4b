/** Operators that find elements: by id, by index or by label. Internal. */
package io.tendrilgraph.process.exec.scan;
