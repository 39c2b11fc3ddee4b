/** Nodes that fill and read the side effects of Gremlin, by name. Internal. */
package io.tendrilgraph.process.plan.effect;
