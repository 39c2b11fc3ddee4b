package io.tendrilgraph.process.optimizer;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.HasId;
import io.tendrilgraph.process.plan.expr.HasLabel;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.RequiredLabel;
import io.tendrilgraph.process.plan.stage.Count;
import io.tendrilgraph.process.plan.stage.Discard;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.LazyRange;
import io.tendrilgraph.process.plan.stage.MergeRows;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.RowByRow;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.SingleRow;
import io.tendrilgraph.process.plan.write.Remove;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Direction;

/**
 * Makes a plan see changes exactly as stock steps do, which pull one traverser at a time. A stage
 * that {@linkplain Stage#drains drains} its input cuts the plan into pipelines, which run one after
 * another. Within a pipeline, the stages whose {@link Footprint}s conflict run {@link RowByRow},
 * and the rest keep their batches. It comes before the rules, since it is part of what a query
 * means.
 *
 * <pre>
 * scan.out[knows].filter(n.eq(1)).put(n,2)  =>  scan.out[knows].rowByRow(filter(n.eq(1))).put(n,2)
 * </pre>
 */
public final class Pacer {
  private final List<Stage> stages;
  private final Footprint[] footprints;

  /** What runs between the runs of a nested plan, and so beside all of its pipelines. */
  private final Footprint around;

  private final List<Stage> paced = new ArrayList<>();

  /** What the stages of the pipeline so far do. */
  private Footprint earlier;

  private boolean changedBefore;
  private boolean afterLazyRange;

  /** Whether rows come one to a batch, and each only when it is asked for. */
  private boolean singly;

  private Pacer(Plan plan, Footprint before, Footprint around) {
    stages = withTestsInScans(plan.stages());
    footprints = new Footprint[stages.size()];
    Arrays.setAll(footprints, i -> Footprint.of(stages.get(i)));
    this.around = around;
    earlier = before;
    changedBefore = before.changesAnything();
  }

  /**
   * Paces a plan that is all or part of a query.
   *
   * @param before what runs in one pipeline with the plan's first stage, before it
   * @param after the same for the last stage; at least {@link Footprint#STOPS_EARLY} for a caller
   * @param around what runs between the runs of a plan that is a child of a stock step
   */
  public static Plan pace(Plan plan, Footprint before, Footprint after, Footprint around) {
    return new Pacer(plan, before, around).pace(after);
  }

  private Plan pace(Footprint after) {
    Footprint[] later = new Footprint[stages.size()];
    Footprint rest = after;
    for (int i = stages.size() - 1; i >= 0; i--) {
      later[i] = endsPipeline(i) ? Footprint.NONE : rest;
      rest = later[i].and(whileReading(i));
    }
    for (int i = 0; i < stages.size(); i++) {
      add(i, later[i]);
      earlier = earlier.and(footprints[i]);
      changedBefore |= footprints[i].changesAnything();
      // Rows that wait in a barrier may be on elements that were removed meanwhile.
      if (stages.get(i).reduces() || (endsPipeline(i) && !removes(earlier))) {
        earlier = Footprint.NONE;
        afterLazyRange = false;
      }
    }
    if (removes(earlier.and(after).and(around)) && !endsWithHandles()) {
      paced.add(new RowByRow(Plan.of(), RowByRow.Mode.AS_NEEDED, true));
    }
    return new Plan(paced);
  }

  /** What a stage does while the stages before it are still running. */
  private Footprint whileReading(int index) {
    if (!stages.get(index).actsAtEnd()) {
      return footprints[index];
    }
    Footprint inside = Footprint.NONE;
    for (PlanNode child : stages.get(index).children()) {
      inside = inside.and(Footprint.of(child));
    }
    return inside;
  }

  /**
   * Whether a stage that collects drains this one, so that nothing around the plan runs meanwhile.
   * A plan without one could be run for the next row too early, were none of its stages paced.
   */
  private boolean runsUninterrupted(int index) {
    for (int i = index; i < stages.size() && !removes(around); i++) {
      if (stages.get(i).drains() && stages.get(i).footprint().changesAnything()) {
        return true;
      }
    }
    return false;
  }

  /** Once a limit of one has its row, no more is read that could show. */
  private boolean endsPipeline(int index) {
    if (stages.get(index) instanceof Range range && range.high() - range.low() == 1) {
      for (int i = 0; i < index; i++) {
        if (footprints[i].changesAnything()) {
          return false;
        }
      }
      return !changedBefore;
    }
    return stages.get(index).drains();
  }

  private boolean endsWithHandles() {
    Stage last = paced.isEmpty() ? null : paced.get(paced.size() - 1);
    return last == null
        || last instanceof RowByRow
        || last instanceof Remove
        || last == Discard.INSTANCE
        || last.reduces();
  }

  private static boolean removes(Footprint footprint) {
    return footprint.changes(Footprint.Part.TOKENS);
  }

  private void add(int index, Footprint later) {
    Stage stage = stages.get(index);
    if (stage instanceof Range range) {
      boolean lazy =
          range.high() != Range.UNLIMITED
              && (earlier.changesAnything() || (range.high() == 0 && changedBefore));
      paced.add(lazy ? new LazyRange(range.low(), range.high()) : range);
      afterLazyRange |= lazy;
      singly |= lazy;
      return;
    }
    Footprint own = whileReading(index);
    boolean alone = !own.changesAnything() && runsUninterrupted(index);
    Footprint others = earlier.and(later).and(alone ? Footprint.NONE : around);
    if (joinsPacedHop(stage, others)) {
      return;
    }
    Stage inner = stage;
    boolean changesInside = false;
    if (stage.contains(Plan.class)) {
      changesInside =
          stage.children().stream().anyMatch(child -> Footprint.of(child).changesAnything());
      inner = (Stage) paceNested(stage, changesInside ? others.and(own) : others);
    }
    boolean removals = removes(others) || (changesInside && removes(own));
    // A count asks again of itself, and a stock cap() never does.
    boolean asksAgain =
        afterLazyRange && stage.reduces() && stage != Count.INSTANCE && !stage.actsAtEnd();
    boolean wrapped =
        changesInside
            || asksAgain
            || (removals && (stage.moves() || own.sees(Footprint.CHANGES_GRAPH)))
            || (own.conflictsWith(others) && !(singly && keepsPace(stage, own)))
            || wouldPullAhead(stage, later);
    if (wrapped) {
      paced.add(rowByRow(index, inner, others, removals, asksAgain));
    } else {
      paced.add(inner);
    }
    singly =
        wrapped
            || stage == SingleRow.INSTANCE
            || (singly && !stage.mayMultiply() && !stage.drains() && !(stage instanceof MergeRows));
  }

  /**
   * Moves a filter that no change can sway into the paced hop before it. If it names the far end,
   * the hop can then search for the edge.
   */
  private boolean joinsPacedHop(Stage stage, Footprint others) {
    int last = paced.size() - 1;
    if (stage instanceof Filter
        && last >= 0
        && paced.get(last) instanceof RowByRow hop
        && !hop.afterRemovals()
        && hop.plan().stages().get(0) instanceof Hop
        && isSteady(stage, others)) {
      List<Stage> both = new ArrayList<>(hop.plan().stages());
      both.add(stage);
      paced.set(last, new RowByRow(new Plan(both), hop.mode(), false));
      return true;
    }
    return false;
  }

  /** Whether a test may be made early. A label that is missing fails on the first row anyway. */
  private static boolean isSteady(PlanNode test, Footprint others) {
    if (test.footprint().changesAnything()
        || test.footprint().sees(others)
        || test.traits().contains(Trait.VOLATILE)
        || (test.traits().contains(Trait.MAY_FAIL) && !(test instanceof RequiredLabel))) {
      return false;
    }
    return test.children().stream().allMatch(child -> isSteady(child, others));
  }

  /** No rule moves a write, so one that is given single rows needs nothing around it. */
  private static boolean keepsPace(Stage stage, Footprint own) {
    return own.changesAnything() && !stage.isRowWise() && !stage.mayMultiply();
  }

  /** Rules add and remove barriers around these stages, which shows if the query stops early. */
  private boolean wouldPullAhead(Stage stage, Footprint later) {
    return earlier.changesAnything()
        && later.reads(Footprint.Part.PROGRESS)
        && (stage.mayMultiply() || stage instanceof MergeRows);
  }

  private RowByRow rowByRow(
      int index, Stage stage, Footprint others, boolean removals, boolean asksAgain) {
    Plan plan = Plan.of(stage);
    RowByRow.Mode mode = asksAgain ? RowByRow.Mode.ASKS_AGAIN : RowByRow.Mode.AS_NEEDED;
    if (stage instanceof Hop) {
      mode = stage.footprint().sees(others) ? RowByRow.Mode.UP_FRONT : RowByRow.Mode.ITERATE;
      if (dropsFirstEdges(index)) {
        plan = Plan.of(stage, new Range(0, ((Range) stages.get(index + 1)).high()));
      }
    } else if (stage instanceof Scan scan) {
      // As in TinkerGraph: an index could not find what comes to match later.
      boolean upFront =
          others.changes(Footprint.Part.PROPERTIES) && scan.contains(HasProperty.class);
      mode = upFront ? RowByRow.Mode.UP_FRONT : RowByRow.Mode.ITERATE;
      if (upFront
          && index > 0
          && stages.get(index - 1) == SingleRow.INSTANCE
          && index + 1 < stages.size()
          && stages.get(index + 1) instanceof Range range) {
        plan = Plan.of(scan, new Range(0, range.high()));
      }
    }
    return new RowByRow(plan, mode, removals);
  }

  /**
   * Whether a hop begins {@code outE().limit(n).drop()}. None of those edges is gone before its
   * turn, so the rest of the list need not be read.
   */
  private boolean dropsFirstEdges(int index) {
    return stages.get(0) == SingleRow.INSTANCE
        && !changedBefore
        && stages.get(index) instanceof Hop hop
        && hop.target() == ElementKind.EDGE
        && hop.direction() != Direction.BOTH
        && new HashSet<>(hop.labels()).size() == hop.labels().size()
        && index + 2 < stages.size()
        && stages.get(index + 1) instanceof Range
        && stages.get(index + 2) instanceof Remove;
  }

  private static PlanNode paceNested(PlanNode node, Footprint around) {
    return node instanceof Plan plan
        ? pace(plan, Footprint.NONE, Footprint.STOPS_EARLY, around)
        : node.mapChildren(child -> paceNested(child, around));
  }

  /** Moves {@code has()} tests into the scan before them, so that an index serves a paced scan. */
  private static List<Stage> withTestsInScans(List<Stage> stages) {
    List<Stage> folded = new ArrayList<>(stages.size());
    int scan = -1;
    for (Stage stage : stages) {
      if (scan >= 0 && stage instanceof Filter filter && isHas(filter.condition())) {
        folded.set(scan, ((Scan) folded.get(scan)).where(filter.condition()));
      } else {
        scan = stage instanceof Scan ? folded.size() : stage.keepsElements() ? scan : -1;
        folded.add(stage);
      }
    }
    return folded;
  }

  private static boolean isHas(Condition condition) {
    for (Condition test : Junction.conjuncts(condition)) {
      if (!(test instanceof HasProperty || test instanceof HasLabel || test instanceof HasId)) {
        return false;
      }
    }
    return true;
  }
}
