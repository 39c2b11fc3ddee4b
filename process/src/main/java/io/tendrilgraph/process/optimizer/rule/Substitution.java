package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.PlanNode;

/** Replaces parts of an expression. It takes no notice of what nested plans rebind. */
final class Substitution {
  private Substitution() {}

  /** A node with every expression that equals {@code old} replaced. */
  static PlanNode replace(PlanNode node, Expr old, Expr replacement) {
    return old.equals(node)
        ? replacement
        : node.mapChildren(child -> replace(child, old, replacement));
  }
}
