package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.function.Fold;
import io.tendrilgraph.process.function.TreeFold;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.effect.Collect;
import io.tendrilgraph.process.plan.effect.Store;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.FirstResult;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.expr.KeyOf;
import io.tendrilgraph.process.plan.expr.PathItems;
import io.tendrilgraph.process.plan.stage.Aggregate;
import io.tendrilgraph.process.plan.stage.Count;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.GroupMap;
import io.tendrilgraph.process.plan.stage.GroupValue;
import io.tendrilgraph.process.plan.stage.Preamble;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.Sample;
import io.tendrilgraph.process.plan.stage.Sort;
import java.util.ArrayList;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.Barrier;
import org.apache.tinkerpop.gremlin.process.traversal.step.Grouping;
import org.apache.tinkerpop.gremlin.process.traversal.step.LocalBarrier;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.TailGlobalStepContract;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.FoldStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GroupCountStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GroupStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.TreeStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.InjectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.EmptyStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.ReducingBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.SupplyingBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.util.DefaultTraversal;

/** {@code group()} with its children, and {@code tree()}. */
final class GroupLowering {
  private GroupLowering() {}

  static void register(LoweringTable table) {
    table.stage(GroupStep.class, GroupLowering::group);
    table.stage(TreeStep.class, GroupLowering::tree);
  }

  private static Stage group(GroupStep<?, ?, ?> step, LoweringContext context) {
    StaysStock.unless(!context.goesRoundAgain());
    return groupMap(step, context);
  }

  private static Stage tree(TreeStep<?> step, LoweringContext context) {
    StaysStock.unless(!context.goesRoundAgain());
    return new Aggregate(
        TreeFold.INSTANCE, List.of(new PathItems(Children.ringForParts(step, context))));
  }

  static GroupMap groupMap(Grouping<?, ?, ?> step, LoweringContext context) {
    Traversal.Admin<?, ?> key = step.getKeyTraversal();
    return new GroupMap(
        key == null ? Current.INSTANCE : Children.expr(key, context),
        value(step.getValueTraversal(), context.forLookup()));
  }

  private static GroupValue value(Traversal.Admin<?, ?> child, LoweringContext context) {
    StaysStock.unless(
        child instanceof DefaultTraversal && context.sideEffects().getSackSplitter() == null);
    context.operands().enter(child);
    List<Stage> before = new ArrayList<>();
    Step<?, ?> step = child.getStartStep();
    for (; !(step instanceof EmptyStep) && !isGlobalBarrier(step); step = step.getNextStep()) {
      // It would give its values once more when the rest is run.
      StaysStock.unless(!(step instanceof InjectStep));
      before.addAll(Lowerings.stages(step, context));
    }
    if (step instanceof EmptyStep) {
      return new GroupValue.Last(new Plan(before));
    }
    // So would an optional() whose child gives a result for no rows.
    StaysStock.unless(before.stream().noneMatch(stage -> stage.contains(Preamble.class)));
    Step<?, ?> barrier = step;
    List<Stage> rest = new ArrayList<>();
    boolean reducesLater = false;
    LoweringContext next = context;
    for (; !(step instanceof EmptyStep); step = step.getNextStep()) {
      rest.addAll(Lowerings.stages(step, next));
      if (step instanceof ReducingBarrierStep || step instanceof SupplyingBarrierStep) {
        reducesLater = true;
        next = next.afterReduction();
      }
    }
    // A stock barrier runs its own children as each row comes, and these run at the end.
    Plan atEnd = new Plan(rest);
    StaysStock.unless(
        !rest.isEmpty()
            && !atEnd.has(Trait.WRITES)
            && !atEnd.contains(Collect.class)
            && !atEnd.contains(Store.class));
    return barrier instanceof ReducingBarrierStep
        ? reduced(new Plan(before), barrier, rest)
        : gathered(before, barrier, rest, reducesLater);
  }

  private static boolean isGlobalBarrier(Step<?, ?> step) {
    return step instanceof Barrier && !(step instanceof LocalBarrier);
  }

  private static GroupValue reduced(Plan rows, Step<?, ?> barrier, List<Stage> stages) {
    GroupValue value = reduction(rows, barrier, stages.get(0));
    return stages.size() == 1
        ? value
        : new GroupValue.Continued(value, new Plan(stages.subList(1, stages.size())));
  }

  private static GroupValue reduction(Plan rows, Step<?, ?> barrier, Stage stage) {
    if (stage == Count.INSTANCE) {
      return new GroupValue.Counted(rows);
    }
    if (stage instanceof GroupMap inner) {
      // The stock step fills the barrier for each outer row first, so it is full at another row.
      StaysStock.unless(
          !fillsUp(inner.value()) || rows.stages().stream().noneMatch(Stage::mayMultiply));
      return new GroupValue.Nested(rows, inner);
    }
    if (!(stage instanceof Aggregate aggregate)) {
      throw new StaysStock();
    }
    if (barrier instanceof GroupCountStep) {
      return new GroupValue.Nested(rows, counting(aggregate.inputs().get(0)));
    }
    // A seed of the user's would be folded in once for each row.
    StaysStock.unless(!(barrier instanceof FoldStep) || aggregate.function() == Fold.INSTANCE);
    return new GroupValue.Reduced(rows, aggregate);
  }

  /** Whether a value's barrier takes no more rows once it has enough. */
  private static boolean fillsUp(GroupValue value) {
    if (value instanceof GroupValue.Continued continued) {
      return fillsUp(continued.reduction());
    }
    if (value instanceof GroupValue.Nested nested) {
      return fillsUp(nested.inner().value());
    }
    return value instanceof GroupValue.Gathered gathered
        && gathered.barrier() instanceof GroupValue.MergedRows merged
        && merged.enough() != Range.UNLIMITED;
  }

  /** Counts the rows that have each key. */
  static GroupMap counting(Expr key) {
    return new GroupMap(key, new GroupValue.Counted(Plan.of()));
  }

  private static GroupValue gathered(
      List<Stage> before, Step<?, ?> step, List<Stage> rest, boolean keepsEmpty) {
    GroupValue.Barrier barrier;
    Stage stage = rest.get(0);
    if (stage instanceof Sort sort) {
      Children.requireRepeatable(sort.keys());
      barrier = GroupValue.AllRows.INSTANCE;
      // A row that lacks a key never reaches the barrier, and so makes no group.
      for (Expr key : keepsEmpty ? List.<Expr>of() : sort.keys()) {
        if (key != Current.INSTANCE && !key.alwaysGivesResult()) {
          before.add(new Filter(new HasResult(key)));
        }
      }
    } else if (stage instanceof Range range) {
      barrier = new GroupValue.MergedRows(range.high());
    } else if (step instanceof TailGlobalStepContract<?> tail) {
      barrier = new GroupValue.MergedRows(tail.getLimit());
    } else if (stage instanceof Sample sample) {
      Children.requireRepeatable(sample.weight() == null ? List.of() : List.of(sample.weight()));
      if (!keepsEmpty && sample.weight() != null) {
        before.add(new Filter(new HasResult(sample.weight())));
      }
      barrier = GroupValue.AllRows.INSTANCE;
    } else if (stage instanceof Dedup dedup) {
      if (dedup.key() == Current.INSTANCE && rest.size() == 2 && rest.get(1) == Count.INSTANCE) {
        barrier = new GroupValue.MergedRows(Range.UNLIMITED);
      } else {
        StaysStock.unless(!(dedup.key() instanceof KeyOf));
        barrier = new GroupValue.RowForEachKey(dedup.key());
        rest.remove(0);
      }
    } else {
      throw new StaysStock();
    }
    return new GroupValue.Gathered(
        new Plan(before), barrier, new FirstResult(new Plan(rest)), keepsEmpty);
  }
}
