package io.tendrilgraph.process.plan.loop;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.DepthReached;
import io.tendrilgraph.process.plan.expr.IsKind;
import io.tendrilgraph.process.plan.expr.LoopDepth;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.process.plan.stage.MergeRows;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The one loop: it sends rows round a body, with no recursion, and level by level unless its course
 * says otherwise. Gremlin's {@code repeat} and the other languages' loops are settings of it.
 *
 * @param before what rows meet on their way into the body
 * @param after what they meet on their way out
 * @param halt what ends the loop for a whole level at once
 * @param name what a nested loop's expressions call this one
 * @param options the settings of a {@link Walk}
 */
public record Loop(
    Plan body,
    Gate before,
    Gate after,
    @Nullable Halt halt,
    InputMode inputMode,
    @Nullable String name,
    @Nullable WalkOptions options)
    implements Stage {
  /**
   * Up to this many passes a loop can be a chain of operators, each of which sees its own consumer.
   */
  static final int MOST_UNROLLED = 8;

  private static final int MERGE_WINDOW = 2500;

  public Loop(
      Plan body,
      Gate before,
      Gate after,
      @Nullable Halt halt,
      InputMode inputMode,
      @Nullable String name) {
    this(body, before, after, halt, inputMode, name, null);
  }

  /**
   * Where rows can be given out.
   *
   * @param until rows that meet this are given out and leave the loop
   * @param emit of the others, those that meet this are given out and go on
   */
  public record Gate(@Nullable Condition until, @Nullable Condition emit) implements PlanNode {
    public static final Gate OPEN = new Gate(null, null);

    @Override
    public Set<Trait> traits() {
      return Trait.NONE;
    }

    public boolean isOpen() {
      return until == null && emit == null;
    }

    @Override
    public String toString() {
      return (until == null ? "" : "until(" + until + ")")
          + (emit == null ? "" : "emit(" + emit + ")");
    }
  }

  /**
   * Ends the loop when any row that has been through the body meets a condition.
   *
   * @param givesLevel whether that whole last level is then given out
   */
  public record Halt(Condition condition, boolean givesLevel) implements PlanNode {
    @Override
    public Set<Trait> traits() {
      return Trait.NONE;
    }
  }

  /** The loop as a plain chain, if all that it does is to run its body a few times. */
  public @Nullable Plan unrolled(Demand demand) {
    if (after.until() instanceof DepthReached times
        && times.depth() >= 1
        && times.depth() <= MOST_UNROLLED
        && after.emit() == null
        && before.isOpen()
        && halt == null
        && options == null
        && body.isRowWise()
        && !body.has(Trait.MAY_NOT_END)
        && !body.contains(LoopDepth.class)) {
      return chain(body, times.depth(), demand);
    }
    return null;
  }

  /** A body so many times over. Equal rows are merged between the passes where order is free. */
  static Plan chain(Plan body, long passes, Demand demand) {
    List<Stage> stages = body.stages();
    // A test of the rows' kind costs less than merging them.
    int lead =
        !stages.isEmpty()
                && stages.get(0) instanceof Filter filter
                && filter.condition() instanceof IsKind
            ? 1
            : 0;
    List<Stage> chain = new ArrayList<>();
    for (int pass = 0; pass < passes; pass++) {
      chain.addAll(stages.subList(0, lead));
      if (pass > 0 && !demand.ordered()) {
        chain.add(new MergeRows(MERGE_WINDOW));
      }
      chain.addAll(stages.subList(lead, stages.size()));
    }
    return new Plan(chain);
  }

  @Override
  public boolean isRowWise() {
    return halt == null && body.isRowWise();
  }

  /**
   * A halt sees only which rows a level has, so order and duplicates matter as they do after it.
   */
  @Override
  public Demand needs(Demand demand, Tracking tracking) {
    return body.isRowWise() ? demand : Demand.EXACT;
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_CURRENT, Trait.MAY_NOT_END);
  }

  @Override
  public String toString() {
    return "loop("
        + before
        + "["
        + body
        + "]"
        + after
        + (halt == null ? "" : "halt(" + halt.condition() + ")")
        + Objects.toString(options, "")
        + ")";
  }
}
