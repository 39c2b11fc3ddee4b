/** Operators that run the group() and tree() steps of Gremlin. Internal. */
package io.tendrilgraph.process.exec.group;
