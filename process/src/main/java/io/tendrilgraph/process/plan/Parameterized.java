package io.tendrilgraph.process.plan;

import java.util.List;

/** A node that may hold a {@link Parameter} in place of an operand. */
public interface Parameterized extends PlanNode {
  /** Whether this node itself holds a parameter. */
  boolean hasParameters();

  /** This node, with each of its own parameters replaced by its argument. */
  PlanNode bind(List<?> arguments);
}
