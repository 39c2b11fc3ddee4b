package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.process.plan.pattern.LabelMatch;
import io.tendrilgraph.process.plan.pattern.Match;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.ScanEntry;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import org.jspecify.annotations.Nullable;

/** The optimiser, for plans and expressions that are made only while a query runs. */
public interface LateOptimizer {
  /** After so many rows a filter is planned by cost, if it runs a nested plan. */
  int SOME_ROWS = 64;

  /** After so many, any filter is. */
  int MANY_ROWS = 4096;

  PlanNode optimize(PlanNode node, Usage usage, Tracking tracking);

  /** Orders a pattern by the graph as a reader sees it now. The result is not yet optimised. */
  Plan plan(Match match, GraphReader reader);

  /** The cheapest form of a condition for many rows, all of a kind and mostly of a label. */
  Condition plan(Condition condition, ElementKind kind, @Nullable String label, GraphReader reader);

  /** The stages to run for an entry, from its cheapest end. */
  Plan plan(ScanEntry entry, Demand demand, Tracking tracking, GraphReader reader);

  /** Whether ids or an equality index serve a scan. This reads no data. */
  boolean isLookup(Scan scan, GraphReader reader);

  /** As {@link #plan(Match, GraphReader)}, for Gremlin's patterns. */
  Plan plan(LabelMatch match, GraphReader reader);
}
