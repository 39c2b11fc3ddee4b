package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;

/** A stage that finds elements in the graph, and that a range index can serve in order. */
public interface ElementSource extends Stage {
  List<ElementKind> kinds();

  /** False if it lists its elements, or has a {@link TopN} already. */
  boolean acceptsTopN();

  Stage withTopN(TopN newTopN);
}
