package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.expr.ValueMatches;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.process.plan.stage.Router;
import io.tendrilgraph.process.plan.stage.SingleRow;
import io.tendrilgraph.process.plan.stage.Subqueries;
import io.tendrilgraph.process.plan.stage.UnionStarter;
import io.tendrilgraph.process.value.GremlinTest;
import io.tendrilgraph.process.value.ValueTest;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Pick;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.AbstractLambdaTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.PredicateTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.BranchStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.ChooseStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.UnionStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GraphStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.HasNextStep;
import org.javatuples.Pair;

/** {@code union()}, {@code choose()} and {@code branch()}. */
final class BranchLowering {
  /** Set as arms are added, so the barriers that strategies add or remove later do not count. */
  private static final VarHandle HAS_BARRIER =
      StockFields.find(BranchStep.class, "hasBarrier", boolean.class);

  private BranchLowering() {}

  static void register(LoweringTable table) {
    table.stages(UnionStep.class, BranchLowering::union);
    table.stage(ChooseStep.class, BranchLowering::choose);
    table.stage(BranchStep.class, BranchLowering::options);
  }

  private static List<Stage> union(UnionStep<?, ?> union, LoweringContext context) {
    Stage stage = branch(union, Router.Union.INSTANCE, union.getGlobalChildren(), context);
    if (!union.isStart()) {
      return List.of(stage);
    }
    return union.getGlobalChildren().stream()
            .allMatch(arm -> arm.getStartStep() instanceof GraphStep)
        ? List.of(SingleRow.INSTANCE, stage)
        : List.of(SingleRow.INSTANCE, UnionStarter.ENTER, stage, UnionStarter.LEAVE);
  }

  private static Stage options(BranchStep<?, ?, ?> step, LoweringContext context) {
    // In the order of the step's arms.
    List<Pick> picks = new ArrayList<>();
    step.getTraversalPickOptions().forEach((pick, arms) -> arms.forEach(arm -> picks.add(pick)));
    List<Condition> tests = new ArrayList<>();
    step.getTraversalOptions().forEach(option -> tests.add(test(option.getValue0(), context)));
    Router router =
        new Router.Options(Children.expr(step.getBranchTraversal(), context), picks, tests);
    return branch(step, router, step.getGlobalChildren(), context);
  }

  private static Condition test(Traversal.Admin<?, ?> option, LoweringContext context) {
    if (option instanceof PredicateTraversal<?> key
        && key.getPredicate() instanceof P<?> predicate) {
      return new ValueMatches(Current.INSTANCE, new GremlinTest(predicate));
    }
    return option instanceof AbstractLambdaTraversal
        ? Children.condition(option, context)
        : new HasResult(Children.exprForPart(option, context));
  }

  private static Stage choose(ChooseStep<?, ?, ?> choose, LoweringContext context) {
    List<Traversal.Admin<?, ?>> arms = new ArrayList<>();
    if ((boolean) HAS_BARRIER.get(choose)) {
      arms.addAll(choose.getGlobalChildren());
    } else {
      // Each row runs alone, so the arms' order cannot show. The step's own differs between copies.
      new TreeMap<>(choose.getTraversalPickOptions()).values().forEach(arms::addAll);
      choose.getTraversalOptions().forEach(option -> arms.add(option.getValue1()));
    }
    return branch(choose, router(choose, arms, context), arms, context);
  }

  private static Stage branch(
      BranchStep<?, ?, ?> step,
      Router router,
      List<? extends Traversal.Admin<?, ?>> stockArms,
      LoweringContext context) {
    List<Plan> arms = new ArrayList<>();
    for (Traversal.Admin<?, ?> arm : stockArms) {
      arms.add(Lowerings.plan(arm, context));
    }
    return new Branch(
        router,
        arms,
        (boolean) HAS_BARRIER.get(step) ? InputMode.MERGED_STREAM : InputMode.EACH_ROW);
  }

  private static Router router(
      BranchStep<?, ?, ?> choose,
      List<? extends Traversal.Admin<?, ?>> arms,
      LoweringContext context) {
    List<ValueTest> tests = new ArrayList<>();
    List<Integer> targets = new ArrayList<>();
    for (Pair<? extends Traversal.Admin<?, ?>, ? extends Traversal.Admin<?, ?>> option :
        choose.getTraversalOptions()) {
      if (!(option.getValue0() instanceof PredicateTraversal<?> key
          && key.getPredicate() instanceof P<?> predicate)) {
        throw new StaysStock();
      }
      tests.add(new GremlinTest(predicate));
      targets.add(position(arms, option.getValue1()));
    }
    int unmatched = armOf(Pick.none, choose, arms);
    Traversal.Admin<?, ?> choice = choose.getBranchTraversal();
    if (choice.getEndStep() instanceof HasNextStep<?> end) {
      Condition condition = Subqueries.exists(Lowerings.planBefore(end, context.forLookup()));
      return new Router.IfElse(
          condition,
          armOf(true, tests, targets, unmatched),
          armOf(false, tests, targets, unmatched));
    }
    int unproductive = armOf(Pick.unproductive, choose, arms);
    return new Router.Switch(
        Children.expr(choice, context), tests, targets, unmatched, unproductive);
  }

  private static int armOf(
      boolean choice, List<ValueTest> tests, List<Integer> targets, int unmatched) {
    for (int i = 0; i < tests.size(); i++) {
      if (tests.get(i).compile().test(choice)) {
        return targets.get(i);
      }
    }
    return unmatched;
  }

  /** TinkerPop gives choose() an arm for each of these tokens if the user does not. */
  private static int armOf(
      Pick token, BranchStep<?, ?, ?> choose, List<? extends Traversal.Admin<?, ?>> arms) {
    return position(
        arms, Objects.requireNonNull(choose.getTraversalPickOptions().get(token)).get(0));
  }

  /** By identity: equal arms are still different arms. */
  private static int position(
      List<? extends Traversal.Admin<?, ?>> arms, Traversal.Admin<?, ?> arm) {
    int position = 0;
    while (arms.get(position) != arm) {
      position++;
    }
    return position;
  }
}
