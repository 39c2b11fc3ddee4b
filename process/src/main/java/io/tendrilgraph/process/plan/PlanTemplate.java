package io.tendrilgraph.process.plan;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A plan with parameters. Binding it rebuilds only the nodes above a parameter, and shares the
 * rest.
 */
public final class PlanTemplate {
  private final Plan plan;

  /** The nodes that have a parameter in them, found at the first binding. */
  private volatile @Nullable Set<PlanNode> open;

  public PlanTemplate(Plan plan) {
    this.plan = plan;
  }

  public Plan bind(List<?> arguments) {
    if (arguments.isEmpty()) {
      return plan;
    }
    Set<PlanNode> found = open;
    if (found == null) {
      found = Collections.newSetFromMap(new IdentityHashMap<>());
      findOpen(plan, found);
      open = found;
    }
    return (Plan) bind(plan, arguments, found);
  }

  private static boolean findOpen(PlanNode node, Set<PlanNode> found) {
    boolean isOpen = node instanceof Parameterized own && own.hasParameters();
    for (PlanNode child : node.children()) {
      isOpen |= findOpen(child, found);
    }
    if (isOpen) {
      found.add(node);
    }
    return isOpen;
  }

  private static PlanNode bind(PlanNode node, List<?> arguments, Set<PlanNode> open) {
    if (!open.contains(node)) {
      return node;
    }
    PlanNode bound = node.mapChildren(child -> bind(child, arguments, open));
    return bound instanceof Parameterized own && own.hasParameters() ? own.bind(arguments) : bound;
  }
}
