/**
 * What all operators share: their interface, their base classes and the running query. Internal.
 */
package io.tendrilgraph.process.exec.operator;
