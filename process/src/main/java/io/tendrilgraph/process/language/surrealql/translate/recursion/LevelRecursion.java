package io.tendrilgraph.process.language.surrealql.translate.recursion;

import io.tendrilgraph.process.language.surrealql.runtime.Formula;
import io.tendrilgraph.process.language.surrealql.runtime.GuardedFastPath;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.ArrowChain;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.ExprPart;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.Idiom;
import io.tendrilgraph.process.language.surrealql.syntax.DepthRange;
import io.tendrilgraph.process.language.surrealql.value.None;
import io.tendrilgraph.process.language.surrealql.value.Records;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.FirstResult;
import io.tendrilgraph.process.plan.expr.IsTrue;
import io.tendrilgraph.process.plan.expr.RowsOf;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Unnest;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Translates a recursion that returns its last level. The loop runs on one row, which holds a whole
 * level.
 */
public final class LevelRecursion {
  /** Compared by identity, so that the loop never hashes a level. */
  private static final class Level {
    private final @Nullable Object value;
    private final int depth;
    private final boolean isLast;

    Level(@Nullable Object value, int depth, boolean isLast) {
      this.value = value;
      this.depth = depth;
      this.isLast = isLast;
    }
  }

  private LevelRecursion() {}

  /** The result from the current row. */
  public static Expr last(RecursionStep step, DepthRange depths) {
    return of(step, depths, false);
  }

  /**
   * With {@code distinct}, a level keeps each value once, which leaves its dead ends as they are.
   */
  static Expr of(RecursionStep step, DepthRange depths, boolean distinct) {

    Expr value =
        new Formula("value", (records, values) -> level(values[0]).value, Current.INSTANCE);
    Expr stepped = new Idiom(value, List.of(new ExprPart(onLevel(step))));
    Expr next =
        new Formula(
            "nextLevel[" + depths + "]",
            (records, values) -> next(level(values[0]), values[1], depths, distinct, records),
            Current.INSTANCE,
            stepped);
    Condition done =
        new IsTrue(
            new Formula("isLast", (records, values) -> level(values[0]).isLast, Current.INSTANCE));
    return new FirstResult(
        Plan.of(
            new Project(
                new Formula(
                    "level",
                    (records, values) -> new Level(values[0], 0, false),
                    Current.INSTANCE)),
            new Loop(
                Plan.of(new Project(next)),
                Loop.Gate.OPEN,
                new Loop.Gate(done, null),
                null,
                InputMode.EACH_ROW,
                null),
            new Project(value)));
  }

  /** A level of records goes through arrows as one stream. */
  private static Expr onLevel(RecursionStep step) {
    ArrowChain hops = step.hops();
    if (hops == null) {
      return step.expr();
    }
    Condition areVertices =
        new IsTrue(
            new Formula(
                "areVertices",
                (records, values) ->
                    values[0] instanceof List<?> items
                        && items.stream()
                            .allMatch(
                                item ->
                                    item instanceof ElementRef ref && Cells.isVertex(ref.cell())),
                Current.INSTANCE));
    List<Stage> stages = new ArrayList<>(hops.from(ElementKind.VERTEX, false).stages());
    stages.add(0, new Unnest(Current.INSTANCE));
    return new GuardedFastPath(areVertices, RowsOf.asRefs(stages), step.expr());
  }

  private static Level level(@Nullable Object row) {
    return (Level) Objects.requireNonNull(row);
  }

  private static Level next(
      Level last, @Nullable Object result, DepthRange depths, boolean distinct, Records records) {
    int depth = last.depth + 1;
    records.requireRoom(HeapSize.asItem(result));
    Object value = DeadEnds.cleaned(result);
    if (DeadEnds.is(value) || records.areEqual(value, last.value)) {
      Object tooShallow = value instanceof List ? List.of() : value == null ? null : None.NONE;
      return new Level(depth > depths.min() ? last.value : tooShallow, depth, true);
    }
    if (depth == depths.max() && depths.open()) {
      throw depths.exceeded();
    }
    return new Level(
        distinct && value instanceof List<?> items ? records.distinct(items) : value,
        depth,
        depth == depths.max());
  }
}
