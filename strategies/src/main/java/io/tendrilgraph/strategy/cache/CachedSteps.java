package io.tendrilgraph.strategy.cache;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.PlanTemplate;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.ParameterRef;
import io.tendrilgraph.process.step.PreparedPlan;
import io.tendrilgraph.process.step.TendrilNativeStep;
import io.tendrilgraph.strategy.lower.StaysStock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.traverser.TraverserRequirement;
import org.jspecify.annotations.Nullable;

/**
 * What a shape of query becomes: native steps, and between them the stock steps that the query
 * keeps.
 */
final class CachedSteps {
  /** One step. It has no plan if it is the next of the kept ones. */
  private record Part(
      @Nullable PreparedPlan plan, Set<TraverserRequirement> requirements, List<String> labels) {}

  private final List<Part> parts;

  private CachedSteps(List<Part> parts) {
    this.parts = parts;
  }

  /**
   * Takes the steps of a query that was planned with parameters, if binding them gives those of the
   * real query, and they have a parameter for each value that the shape leaves open.
   *
   * @throws StaysStock if not
   */
  static CachedSteps of(
      Traversal.Admin<?, ?> generic,
      Traversal.Admin<?, ?> real,
      ShapeReader reader,
      QueryShape shape) {
    StaysStock.unless(generic.getSteps().size() == real.getSteps().size());
    Iterator<Step<?, ?>> kept = reader.keptSteps().iterator();
    List<Part> parts = new ArrayList<>();
    List<Plan> plans = new ArrayList<>();
    for (int i = 0; i < real.getSteps().size(); i++) {
      Step<?, ?> step = real.getSteps().get(i);
      Step<?, ?> twin = generic.getSteps().get(i);
      StaysStock.unless(step.getClass() == twin.getClass());
      List<String> labels = List.copyOf(step.getLabels());
      if (step instanceof TendrilNativeStep<?, ?> own) {
        Plan plan = ImmutableCopy.of(Plan.class, ((TendrilNativeStep<?, ?>) twin).logicalPlan());
        StaysStock.unless(
            new PlanTemplate(plan).bind(reader.arguments()).equals(own.logicalPlan()));
        plans.add(plan);
        parts.add(new Part(new PreparedPlan(plan), own.getRequirements(), labels));
      } else {
        StaysStock.unless(kept.hasNext() && kept.next() == step);
        parts.add(new Part(null, Set.of(), labels));
      }
    }
    StaysStock.unless(!kept.hasNext());
    // The copy has the real values in it, so one that was fixed in the plan would bind unnoticed.
    StaysStock.unless(valueUses(plans).equals(valueUses(List.of(shape.plan()))));
    // A setting that only the strategies bring to light is not in the key, and may differ next
    // time.
    StaysStock.unless(constants(List.of(shape.plan())).containsAll(constants(plans)));
    return new CachedSteps(parts);
  }

  private static Set<Constant> constants(List<? extends PlanNode> nodes) {
    Set<Constant> found = new HashSet<>();
    for (PlanNode node : nodes) {
      if (node instanceof Constant constant) {
        found.add(constant);
      }
      found.addAll(constants(node.children()));
    }
    return found;
  }

  /** How often each value's parameter stands in some nodes. */
  private static Map<ParameterRef, Integer> valueUses(List<? extends PlanNode> nodes) {
    Map<ParameterRef, Integer> uses = new HashMap<>();
    for (PlanNode node : nodes) {
      if (node instanceof ParameterRef parameter) {
        uses.merge(parameter, 1, Integer::sum);
      }
      valueUses(node.children()).forEach((inner, count) -> uses.merge(inner, count, Integer::sum));
    }
    return uses;
  }

  /** Puts these steps in the place of those of the query that a reader has read. */
  void replace(Traversal.Admin<?, ?> root, ShapeReader reader) {
    for (int last = root.getSteps().size() - 1; last >= 0; last--) {
      root.removeStep(last);
    }
    for (int i = 0, kept = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      Step<?, ?> step;
      if (part.plan == null) {
        step = reader.keptSteps().get(kept++);
        step.clearLabels();
      } else {
        step = new TendrilNativeStep<>(root, part.plan, reader.arguments(), part.requirements);
      }
      for (int label = 0; label < part.labels.size(); label++) {
        step.addLabel(part.labels.get(label));
      }
      root.addStep(i, step);
    }
  }
}
