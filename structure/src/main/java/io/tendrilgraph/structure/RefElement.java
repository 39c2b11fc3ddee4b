package io.tendrilgraph.structure;

import org.apache.tinkerpop.gremlin.structure.Element;

/** A vertex or an edge of a {@link RefGraph}. Internal. */
public interface RefElement extends Element {
  long ref();
}
