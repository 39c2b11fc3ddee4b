/** Operators for the stages into which Gremlin's {@code match} is planned. Internal. */
package io.tendrilgraph.process.exec.pattern;
