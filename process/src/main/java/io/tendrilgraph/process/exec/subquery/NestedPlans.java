package io.tendrilgraph.process.exec.subquery;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Exists;
import io.tendrilgraph.process.plan.expr.FirstResult;
import io.tendrilgraph.process.plan.expr.ValueMatches;
import io.tendrilgraph.process.plan.stage.BindLabels;
import io.tendrilgraph.process.plan.stage.Count;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.MergeRows;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.RetainLabels;
import io.tendrilgraph.process.plan.stage.Values;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.GremlinTest;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.process.value.ValueTest;
import io.tendrilgraph.store.read.GraphReader;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.jspecify.annotations.Nullable;

/** Chooses how to find the first row of a nested plan, or whether it has one. */
final class NestedPlans {
  private static final ValueTest POSITIVE = new GremlinTest(P.gt(0L));

  private NestedPlans() {}

  static Evaluator firstResult(FirstResult node, Scope scope) {
    return first(node.plan(), scope);
  }

  static RowTest exists(Exists node, Scope scope) {
    if (scope.metrics() != null) {
      return new HasFirst(first(node.plan(), scope), new Column());
    }
    List<Stage> stages = essentialStages(node.plan());
    int size = stages.size();
    if (size == 1 && stages.get(0) instanceof Hop hop && !hop.distinct()) {
      return testCount(List.of(hop, Count.INSTANCE), POSITIVE, scope);
    }
    if (size > 1
        && stages.get(size - 2) == Count.INSTANCE
        && stages.get(size - 1) instanceof Filter filter
        && filter.condition() instanceof ValueMatches matches
        && matches.expr() == Current.INSTANCE) {
      return testCount(stages.subList(0, size - 1), matches.test(), scope);
    }
    if (size == 1 && stages.get(0) instanceof Filter filter) {
      return scope.forEachRow().compile(filter.condition());
    }
    return new HasFirst(first(node.plan(), scope), new Column());
  }

  private static RowTest testCount(List<Stage> counted, ValueTest test, Scope scope) {
    return scope.compile(new ValueMatches(new FirstResult(new Plan(counted)), test));
  }

  private static Evaluator first(Plan plan, Scope scope) {
    Set<Trait> traits = plan.allTraits();
    boolean mayNotEnd = traits.remove(Trait.MAY_NOT_END);
    boolean readsPath = traits.contains(Trait.READS_PATH);
    // A profile lists each stage once, and also those that no row reaches.
    if (scope.metrics() != null || !Trait.arePure(traits)) {
      return new FirstRowEvaluator(plan, /* pure= */ false, readsPath, scope);
    }
    List<Stage> stages = essentialStages(plan);
    Evaluator general =
        new FirstRowEvaluator(
            stages.size() == plan.stages().size() ? plan : new Plan(stages),
            !mayNotEnd,
            readsPath,
            scope);
    Evaluator direct = direct(stages, general, scope);
    if (direct != null) {
      return direct;
    }
    // Outside a loop, any depth that the plan reads is that of a loop of its own.
    return (readsPath || (traits.contains(Trait.READS_LOOP_DEPTH) && scope.loop() != null))
        ? general
        : new MemoEvaluator(general, isCostly(stages), scope.execution());
  }

  /** Without the stages at either end that can change nothing about the first row. */
  private static List<Stage> essentialStages(Plan plan) {
    List<Stage> stages = plan.stages();
    int from = 0;
    int to = stages.size();
    while (to > 0 && keepsFirstRow(stages.get(to - 1))) {
      to--;
    }
    while (from < to && keepsOneRow(stages.get(from), plan)) {
      from++;
    }
    return stages.subList(from, to);
  }

  private static boolean keepsOneRow(Stage stage, Plan plan) {
    return stage.equals(MergeRows.USUAL)
        || (stage instanceof RetainLabels && !plan.has(Trait.READS_PATH));
  }

  private static boolean keepsFirstRow(Stage stage) {
    return stage instanceof RetainLabels
        || stage instanceof BindLabels
        || stage.equals(MergeRows.USUAL)
        || (stage instanceof Range range && range.low() == 0 && range.high() > 0);
  }

  /** An evaluator that does without the plan's first operator, or null. */
  private static @Nullable Evaluator direct(List<Stage> stages, Evaluator general, Scope scope) {
    if (stages.isEmpty()) {
      return scope.compile(Current.INSTANCE);
    }
    Stage first = stages.get(0);
    Execution execution = scope.execution();
    if (stages.size() == 1) {
      if (first instanceof Values values && values.keys().size() == 1) {
        return new FirstValueEvaluator(values.keys().get(0), general, execution);
      }
      if (first instanceof Filter filter) {
        return new PassingEvaluator(scope.forEachRow().compile(filter.condition()));
      }
      if (first instanceof FirstMatch choice && !choice.orRow()) {
        return new FirstOfEvaluator(
            choice.alternatives().stream().map(each -> first(each, scope)).toList());
      }
    }
    Evaluator move = move(first, scope);
    if (move == null) {
      return degree(stages, general, execution);
    }
    Plan rest = new Plan(stages.subList(1, stages.size()));
    if (rest.stages().isEmpty()) {
      return move;
    }
    return rest.has(Trait.READS_PATH)
        ? null
        : new MovedStartEvaluator(move, first(rest, scope), general, execution);
  }

  /** Where a stage that makes at most one row of each takes it, or null for any other stage. */
  private static @Nullable Evaluator move(Stage stage, Scope scope) {
    if (stage instanceof Project project && !project.contains(Plan.class)) {
      return scope.forEachRow().compile(project.expr());
    }
    return (stage instanceof EdgeEnds ends && ends.direction() != Direction.BOTH)
        ? edgeEnd(ends.direction(), scope.execution())
        : null;
  }

  private static Evaluator.Pure edgeEnd(Direction direction, Execution execution) {
    return (cell, value, path) -> {
      if (!Cells.isEdge(cell)) {
        Edge edge = (Edge) Objects.requireNonNull(execution.object(cell, value));
        return edge.vertices(direction).next();
      }
      GraphReader reader = execution.reader();
      long edge = Cells.ref(cell);
      long end = direction == Direction.OUT ? reader.outVertex(edge) : reader.inVertex(edge);
      return end == GraphReader.NONE ? Expr.NOTHING : new ElementRef(end);
    };
  }

  private static @Nullable Evaluator degree(
      List<Stage> stages, Evaluator general, Execution execution) {
    int size = stages.size();
    if (size < 2
        || stages.get(size - 1) != Count.INSTANCE
        || !(stages.get(0) instanceof Hop hop)
        || hop.distinct()) {
      return null;
    }
    if (size == 2) {
      return new DegreeEvaluator(hop, Long.MAX_VALUE, general, execution);
    }
    return size == 3 && stages.get(1) instanceof Range range && range.low() == 0
        ? new DegreeEvaluator(hop, range.high(), general, execution)
        : null;
  }

  /** Whether one run is likely to cost many times a lookup in a hash table. */
  private static boolean isCostly(List<Stage> stages) {
    for (Stage stage : stages) {
      if (!stage.keepsOrderAndBulks() && stage != Count.INSTANCE) {
        return true;
      }
    }
    return SplitPlan.hops(stages) > 1;
  }

  private record HasFirst(Evaluator first, Column results) implements RowTest {
    @Override
    public boolean test(long cell, @Nullable Object value, @Nullable PathNode path) {
      return first.evaluate(cell, value, path) != Expr.NOTHING;
    }

    @Override
    public boolean isPure() {
      return first.isPure();
    }

    @Override
    public void testBatch(Batch rows, boolean[] passed) {
      results.reserve(rows.size());
      first.evaluateBatch(rows, results);
      for (int row = 0; row < rows.size(); row++) {
        passed[row] = results.type(row) != Column.ABSENT;
      }
    }
  }
}
