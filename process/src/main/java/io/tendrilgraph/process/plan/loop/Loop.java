package io.tendrilgraph.process.plan.loop;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.process.plan.expr.DepthReached;
import io.tendrilgraph.process.plan.stage.InputMode;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The one loop: it sends rows round a body, with no recursion, and level by level unless its
 * options say otherwise. Gremlin's {@code repeat} and the other languages' loops are settings of
 * it.
 *
 * @param before what rows meet on their way into the body
 * @param after what they meet on their way out
 * @param halt what ends the loop for a whole level at once
 * @param name what a nested loop's expressions call this one
 * @param options the settings of a {@link Walk}
 * @param skipsRevisits whether a row is dropped on an element that an earlier row has left from
 * @param search gives the first result for a start vertex in place of the loop
 */
public record Loop(
    Plan body,
    Gate before,
    Gate after,
    @Nullable Halt halt,
    InputMode inputMode,
    @Nullable String name,
    @Nullable WalkOptions options,
    boolean skipsRevisits,
    @Nullable PathSearch search)
    implements Stage {
  public Loop(
      Plan body,
      Gate before,
      Gate after,
      @Nullable Halt halt,
      InputMode inputMode,
      @Nullable String name) {
    this(body, before, after, halt, inputMode, name, null, false, null);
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
    /** Whether it only stops the loop at some depth. */
    public boolean onlyCapsDepth() {
      return condition instanceof DepthReached && !givesLevel;
    }

    @Override
    public Set<Trait> traits() {
      return Trait.NONE;
    }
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
  public boolean converges() {
    return true;
  }

  public Loop withBody(Plan newBody) {
    return new Loop(newBody, before, after, halt, inputMode, name, options, skipsRevisits, search);
  }

  public Loop skippingRevisits(@Nullable PathSearch newSearch) {
    return new Loop(body, before, after, halt, inputMode, name, options, true, newSearch);
  }

  /** A body that dropped duplicates would drop them across levels too, so it must count them. */
  public Demand bodyDemand(Demand demand) {
    return body.isRowWise() ? demand.counting() : Demand.EXACT;
  }

  @Override
  public Usage nestedUsage(Usage own) {
    return Usage.UNKNOWN.with(bodyDemand(own.demand()));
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
        + (search != null ? ",fromBothEnds" : skipsRevisits ? ",skipRevisits" : "")
        + ")";
  }
}
