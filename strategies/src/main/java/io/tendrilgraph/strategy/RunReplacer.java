package io.tendrilgraph.strategy;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.stage.BindLabels;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.SingleRow;
import io.tendrilgraph.process.plan.stage.Sort;
import io.tendrilgraph.process.plan.write.RowWrite;
import io.tendrilgraph.process.step.TendrilNativeStep;
import io.tendrilgraph.strategy.lower.LoweringContext;
import io.tendrilgraph.strategy.lower.Lowerings;
import io.tendrilgraph.strategy.lower.QueryTraits;
import io.tendrilgraph.strategy.lower.StaysStock;
import io.tendrilgraph.strategy.lower.StepFootprints;
import io.tendrilgraph.strategy.lower.UpsertLowering;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.WhereTraversalStep;
import org.apache.tinkerpop.gremlin.process.traversal.traverser.TraverserRequirement;
import org.jspecify.annotations.Nullable;

/**
 * Replaces each run of steps with a native form in one traversal. In a child, the run must do
 * enough to gain by it.
 */
final class RunReplacer {
  private RunReplacer() {}

  /** {@code footprints} is null if the query changes nothing. */
  static void apply(
      Traversal.Admin<?, ?> traversal,
      LoweringContext context,
      QueryTraits traits,
      @Nullable StepFootprints footprints) {
    int start = 0;
    while (start < traversal.getSteps().size()) {
      List<List<Stage>> run = runFrom(traversal, start, context, traits);
      if (traits.mayWrite()) {
        run = run.subList(0, UpsertLowering.lengthWithPairedMarks(run));
      }
      if (isWorthwhile(run, traversal)) {
        start = replace(traversal, start, run, traits, footprints);
      } else {
        start += run.size();
      }
      start++;
    }
  }

  /** The stages of each step from {@code start} on, up to the first that must stay stock. */
  private static List<List<Stage>> runFrom(
      Traversal.Admin<?, ?> traversal, int start, LoweringContext context, QueryTraits traits) {
    List<List<Stage>> run = new ArrayList<>();
    for (int i = start; i < traversal.getSteps().size(); i++) {
      Step<?, ?> step = traversal.getSteps().get(i);
      if (!Lowerings.knows(step)
          || step instanceof WhereTraversalStep.WhereStartStep
          || traits.keepsStock(step)) {
        break;
      }
      try {
        run.add(Lowerings.stages(step, context));
      } catch (StaysStock unsupported) {
        break;
      }
    }
    return run;
  }

  private static boolean isWorthwhile(List<List<Stage>> run, Traversal.Admin<?, ?> traversal) {
    if (traversal.isRoot() || run.isEmpty()) {
      return !run.isEmpty();
    }
    if (run.get(0).contains(SingleRow.INSTANCE)) {
      return true;
    }
    int hops = 0;
    for (List<Stage> stages : run) {
      for (Stage stage : stages) {
        if (stage instanceof Scan
            || stage instanceof Loop
            || stage instanceof Branch
            || stage instanceof FirstMatch
            || stage instanceof RowWrite) {
          return true;
        }
        hops += stage.contains(Hop.class) ? 1 : 0;
      }
    }
    // A child is begun again for each traverser, which one hop does not repay.
    return hops >= 2;
  }

  /**
   * Returns the index after the native steps. A run becomes one step, unless it is profiled: then
   * each stock step keeps a step, and so a line, of its own, unless {@link #joinsPrevious}.
   */
  private static int replace(
      Traversal.Admin<?, ?> traversal,
      int start,
      List<List<Stage>> run,
      QueryTraits traits,
      @Nullable StepFootprints footprints) {
    List<Step<?, ?>> natives = new ArrayList<>();
    for (int from = 0, to = 1; from < run.size(); from = to++) {
      while (to < run.size() && (!traits.isProfiled() || joinsPrevious(run, from, to))) {
        to++;
      }
      List<Stage> stages = new ArrayList<>();
      Set<TraverserRequirement> requirements = EnumSet.noneOf(TraverserRequirement.class);
      for (int i = from; i < to; i++) {
        stages.addAll(run.get(i));
        Step<?, ?> stock = traversal.getSteps().get(start + i);
        requirements.addAll(stock.getRequirements());
      }
      if (traits.hasLabels()) {
        requirements.add(TraverserRequirement.LABELED_PATH);
      }
      Plan plan = new Plan(stages);
      if (footprints != null) {
        plan =
            footprints.pace(
                plan,
                traversal.getSteps().get(start + from),
                traversal.getSteps().get(start + to - 1));
      }
      natives.add(new TendrilNativeStep<>(traversal, plan, requirements));
    }
    for (int i = 0; i < run.size(); i++) {
      traversal.removeStep(start);
    }
    int index = start;
    for (Step<?, ?> step : natives) {
      traversal.addStep(index++, step);
    }
    return index;
  }

  /**
   * Whether a step only names rows, or has to be in one plan with the scan before it to use an
   * index.
   */
  private static boolean joinsPrevious(List<List<Stage>> run, int from, int step) {
    if (run.get(step).stream().allMatch(BindLabels.class::isInstance)) {
      return true;
    }
    List<Stage> before = run.subList(from, step).stream().flatMap(List::stream).toList();
    if (before.stream().noneMatch(Scan.class::isInstance)
        || before.stream().anyMatch(Sort.class::isInstance)) {
      return false;
    }
    List<Stage> after =
        run.subList(step, run.size()).stream()
            .flatMap(List::stream)
            .filter(stage -> !stage.keepsElements())
            .limit(2)
            .toList();
    return (!after.isEmpty()
            && after.get(0) instanceof Filter filter
            && !filter.contains(Plan.class))
        || (after.size() == 2 && after.get(0) instanceof Sort && after.get(1) instanceof Range);
  }
}
