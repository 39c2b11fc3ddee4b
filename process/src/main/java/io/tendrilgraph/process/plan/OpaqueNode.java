package io.tendrilgraph.process.plan;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A node whose nested plans are hidden from the optimiser until they are first run. It suits one
 * that holds the same plan in several forms, where a visit to each would double the work with each
 * level of nesting.
 */
public interface OpaqueNode extends PlanNode {
  @Override
  default List<? extends PlanNode> children() {
    return List.of();
  }

  @Override
  default PlanNode mapChildren(UnaryOperator<PlanNode> function) {
    return this;
  }
}
