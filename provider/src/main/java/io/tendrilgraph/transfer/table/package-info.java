/** Internal. Tables of vertices and edges: Gremlin's and Neo4j's CSV, and plain lists. */
package io.tendrilgraph.transfer.table;
