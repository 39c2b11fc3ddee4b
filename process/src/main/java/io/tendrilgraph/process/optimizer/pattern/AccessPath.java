package io.tendrilgraph.process.optimizer.pattern;

import java.util.List;

/** A way to find candidates for a variable that follows no edge from a bound one. */
public interface AccessPath {
  /** About how many rows it gives for each input row, with the rows that it skips weighed in. */
  double cost();

  /** The predicates that it considered. It enforces each one's {@code test}. */
  List<ScanPredicate> predicates();

  /** Adds the stages that move the rows to the candidates. */
  void addTo(PlanBuilder plan);
}
