package io.tendrilgraph.process.step;

import io.tendrilgraph.process.exec.PhysicalPlanner;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.scan.AccessPlanner;
import io.tendrilgraph.process.optimizer.Optimizer;
import io.tendrilgraph.process.optimizer.cost.RowEstimator;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.stage.HashSeek;
import io.tendrilgraph.structure.RefGraph;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.apache.tinkerpop.gremlin.structure.Transaction;

/**
 * Shows an optimised plan as an indented tree: a line for each stage, in the order in which rows
 * pass through them, with the number of rows that it is expected to give. A nested plan stands as a
 * number in its stage's line, and is listed beneath it.
 */
public final class Explanation {
  private static final String INDENT = "  ";

  /** Stands for a nested plan. */
  private record Reference(int number) implements Stage {
    @Override
    public String toString() {
      return "#" + number;
    }
  }

  private final StringJoiner lines = new StringJoiner("\n");
  private final Scope scope;
  private final RowEstimator estimator;
  private int nestedPlans;

  private Explanation(RefGraph graph, Tracking tracking, Optimizer optimizer) {
    scope =
        PhysicalPlanner.begin(
            graph, tracking, new MemoryBudget(graph), new RuntimeOptimizer(optimizer));
    estimator = new RowEstimator(new Statistics(graph.reader()));
  }

  /** Explains a traversal. Its stock steps are listed by name, with no estimate. Nothing is run. */
  public static String of(Traversal.Admin<?, ?> traversal) {
    if (!traversal.isLocked()) {
      traversal.applyStrategies();
    }
    Tracking tracking =
        TraversalHelper.getFirstStepOfAssignableClass(TendrilNativeStep.class, traversal)
            .map(step -> step.tracking())
            .orElse(Tracking.NOTHING);
    Explanation explanation =
        new Explanation(Chain.graphOf(traversal), tracking, Optimizer.STANDARD);
    explanation.addSteps(traversal, "");
    return explanation.lines.toString();
  }

  /** Explains one step, indented. It leaves no transaction open that was not open before. */
  static String of(TendrilNativeStep<?, ?> step) {
    RefGraph graph = Chain.graphOf(TraversalHelper.getRootTraversal(step.getTraversal()));
    Transaction tx = graph.tx();
    boolean opens = !tx.isOpen();
    if (opens) {
      tx.open();
    }
    try {
      Explanation explanation = new Explanation(graph, step.tracking(), step.optimizer());
      explanation.addPlan(step.optimizedPlan(), 1, INDENT);
      return explanation.lines.toString();
    } finally {
      if (opens) {
        tx.rollback();
      }
    }
  }

  /**
   * After a stock step the number of rows is unknown, so estimates are for each row that it gives.
   */
  private void addSteps(Traversal.Admin<?, ?> traversal, String indent) {
    for (Step<?, ?> step : traversal.getSteps()) {
      if (step instanceof TendrilNativeStep<?, ?> own) {
        addPlan(own.optimizedPlan(), 1, indent);
      } else if (step instanceof TendrilLookupStep<?, ?> lookup) {
        addPlan(lookup.plan(), 1, indent);
      } else if (step instanceof TraversalParent parent && hasNativeChild(parent)) {
        lines.add(indent + "stock " + step.getClass().getSimpleName());
        parent.getLocalChildren().forEach(child -> addChild(child, indent));
        parent.getGlobalChildren().forEach(child -> addChild(child, indent));
      } else {
        lines.add(indent + "stock " + step);
      }
    }
  }

  private static boolean hasNativeChild(TraversalParent parent) {
    return TraversalHelper.anyStepRecursively(
        step -> step instanceof TendrilNativeStep || step instanceof TendrilLookupStep, parent);
  }

  private void addChild(Traversal.Admin<?, ?> child, String indent) {
    lines.add(
        indent
            + INDENT
            + "#"
            + ++nestedPlans
            + ":"
            + (child.getSteps().isEmpty() ? " " + child : ""));
    addSteps(child, indent + INDENT + INDENT);
  }

  /** Returns the estimated rows of the last stage. */
  private double addPlan(Plan plan, double rowsIn, String indent) {
    double rows = rowsIn;
    for (int i = 0; i < plan.stages().size(); i++) {
      Plan chosen = LateChoices.planFor(plan, i, scope);
      rows =
          chosen == null
              ? addStage(LateChoices.withPlannedTests(plan, i, rows, estimator), rows, indent)
              : addPlan(chosen, rows, indent);
    }
    return rows;
  }

  private double addStage(Stage stage, double rowsIn, String indent) {
    Map<Reference, Plan> nested = new LinkedHashMap<>();
    double rows = estimator.rowsOut(stage, rowsIn);
    String access =
        AccessPlanner.describe(
            stage instanceof HashSeek hashed ? hashed.asSeek() : stage, scope.execution().reader());
    lines.add(
        indent
            + withReferences(stage, nested)
            + "  ("
            + (access == null ? "" : access + ", ")
            + "rows: "
            + Math.round(Math.ceil(rows))
            + ")");
    nested.forEach(
        (reference, plan) -> {
          lines.add(indent + INDENT + reference + ":");
          addPlan(plan, LateChoices.runsOnce(stage, plan) ? 1 : rowsIn, indent + INDENT + INDENT);
        });
    return rows;
  }

  private PlanNode withReferences(PlanNode node, Map<Reference, Plan> nested) {
    if (node instanceof Plan plan && !plan.stages().isEmpty()) {
      Reference reference = new Reference(++nestedPlans);
      nested.put(reference, plan);
      return Plan.of(reference);
    }
    return node.mapChildren(child -> withReferences(child, nested));
  }
}
