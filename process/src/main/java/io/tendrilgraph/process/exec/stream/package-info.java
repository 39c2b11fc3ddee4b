/** Operators that filter, project, bind and cut a stream of rows. Internal. */
package io.tendrilgraph.process.exec.stream;
