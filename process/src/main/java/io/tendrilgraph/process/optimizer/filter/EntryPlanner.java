package io.tendrilgraph.process.optimizer.filter;

import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.HasId;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.pattern.LabelMatch;
import io.tendrilgraph.process.plan.stage.Assign;
import io.tendrilgraph.process.plan.stage.BindLabels;
import io.tendrilgraph.process.plan.stage.Candidates;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.MergeRows;
import io.tendrilgraph.process.plan.stage.MultiHop;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.ScanEntry;
import io.tendrilgraph.process.plan.stage.Subqueries;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the end from which to enter a {@link ScanEntry}. From the far end it finds which of the
 * scan's elements can lead anywhere, and runs the stages on those in the scan's order. Where order
 * is free, it can also give the far end's elements themselves, once for each way back.
 */
public final class EntryPlanner {
  /** A scan of fewer elements is over before it could be planned. */
  private static final int FEW_ELEMENTS = 256;

  /** Estimates are rough, so another plan must seem this many times cheaper. */
  private static final int MARGIN = 2;

  private final ScanEntry entry;
  private final Scan scan;
  private final FilterCosts costs;

  private EntryPlanner(ScanEntry entry, Statistics statistics) {
    this.entry = entry;
    scan = entry.scan();
    costs = new FilterCosts(statistics);
  }

  /** Whether a stage can be among those that a {@link ScanEntry} looks ahead at. */
  public static boolean looksPast(Stage stage) {
    Stage move = Link.moveOf(stage);
    return stage instanceof Filter
        || stage instanceof LabelMatch
        || move instanceof Hop
        || move instanceof MultiHop
        || move instanceof EdgeEnds
        || Link.keepsEachElement(stage);
  }

  /** Whether ids or an equality index serve the scan, so that it soon shows how large it is. */
  public static boolean isLookup(Scan scan, Statistics statistics) {
    String label = FilterCosts.labelOf(scan.condition());
    for (Condition part : Junction.conjuncts(scan.condition())) {
      if (part instanceof HasId
          || (part instanceof HasProperty has
              && new FilterCosts(statistics).isLookup(has, scan.kind(), label))) {
        return true;
      }
    }
    return false;
  }

  /** {@code anyOrder} says that neither the order of the rows nor their paths can be seen. */
  public static Plan plan(ScanEntry entry, boolean anyOrder, Statistics statistics) {
    Scan scan = entry.scan();
    boolean worthPlanning =
        statistics.count(scan.kind(), FilterCosts.labelOf(scan.condition())) >= FEW_ELEMENTS
            && Totality.isTotalOnElement(scan.condition(), scan.kind());
    return worthPlanning ? new EntryPlanner(entry, statistics).plan(anyOrder) : entry.forwards();
  }

  private Plan plan(boolean anyOrder) {
    List<Stage> chain = totalChain();
    Condition leadsOn = Subqueries.exists(new Plan(chain));
    Members starts = Members.byScan(scan.condition(), scan.kind(), costs);
    double perStart = costs.of(leadsOn, scan.kind(), FilterCosts.labelOf(scan.condition())).work();
    Members members =
        Members.fromFarEnd(
            Junction.allOf(List.of(scan.condition(), leadsOn)), scan.kind(), List.of(), costs);
    if (members == null) {
      return entry.forwards();
    }
    double read = Math.min(1, (double) entry.limit() / Math.max(1, members.rows()));
    double forwards = read * (starts.work() + starts.rows() * perStart);
    double narrowed = members.work() + read * Math.min(members.rows(), starts.rows()) * perStart;
    Backwards backwards = anyOrder ? backwards() : null;
    if (backwards != null && MARGIN * backwards.work < Math.min(narrowed, forwards / MARGIN)) {
      return backwards.plan;
    }
    return MARGIN * narrowed < forwards
        ? entry.from(new Candidates(new Plan(members.stages()), (long) (forwards / MARGIN), scan))
        : entry.forwards();
  }

  /**
   * The moves and tests that a row must pass, up to the first stage that could notice the loss of
   * rows which will not. Tests that read the path are left out.
   */
  private List<Stage> totalChain() {
    List<Stage> chain = new ArrayList<>();
    ElementKind kind = scan.kind();
    Set<String> labelsHere = Set.of();
    for (Stage stage : entry.ahead().stages()) {
      ElementKind moved = Link.kindAfter(Link.moveOf(stage), kind);
      if (moved != null) {
        chain.add(Link.moveOf(stage));
        kind = moved;
        labelsHere = Set.of();
      } else if (stage instanceof BindLabels bind) {
        labelsHere = bind.labels();
      } else if (stage instanceof LabelMatch match) {
        for (String label : labelsHere) {
          chain.add(new Filter(ImpliedByPattern.of(match, label, kind)));
        }
        break;
      } else if (stage instanceof Filter filter) {
        for (Condition part : Junction.conjuncts(filter.condition())) {
          if (!Totality.isTotal(part, kind)) {
            return chain;
          }
          if (part.dependsOnlyOnCurrent()) {
            chain.add(new Filter(part));
          }
        }
      } else if (!Link.keepsEachElement(stage)) {
        break;
      }
    }
    return chain;
  }

  private record Backwards(Plan plan, double work) {}

  /** All the stages, run from the far end. Null unless they are only hops to vertices and tests. */
  private @Nullable Backwards backwards() {
    Deque<Stage> back = new ArrayDeque<>();
    Condition tests = scan.condition();
    for (Stage stage : entry.ahead().stages()) {
      if (stage instanceof Filter filter
          && Totality.isTotalOnElement(filter.condition(), ElementKind.VERTEX)) {
        tests = Junction.allOf(List.of(tests, filter.condition()));
      } else if (stage instanceof Hop hop && hop.target() == ElementKind.VERTEX) {
        if (!tests.equals(Junction.ALWAYS)) {
          back.push(new Filter(tests));
        }
        back.push(Link.reverse(hop, List.of()));
        tests = Junction.ALWAYS;
      } else if (!stage.equals(MergeRows.USUAL)) {
        return null;
      }
    }
    if (scan.kind() != ElementKind.VERTEX || back.isEmpty()) {
      return null;
    }
    Members ends = Members.byScan(tests, ElementKind.VERTEX, costs);
    double work = ends.work() + ends.rows() * workOfAll(back, FilterCosts.labelOf(tests));
    Slot end = new Slot("end", 0);
    back.push(new Assign(end, Current.INSTANCE));
    back.add(new Project(new SlotRef(end)));
    Stage eachWayBack =
        new FirstMatch(
            List.of(new Plan(List.copyOf(back))), FirstMatch.Mode.RESULTS_ONLY, /* orRow= */ false);
    return new Backwards(Plan.of(ends.stages().get(0), eachWayBack), work);
  }

  /** The work of following every way through some hops and tests, from one vertex. */
  private double workOfAll(Collection<Stage> stages, @Nullable String startLabel) {
    String label = startLabel;
    double rows = 1;
    double work = 0;
    for (Stage stage : stages) {
      if (stage instanceof Filter filter) {
        label = FilterCosts.labelOf(filter.condition());
        FilterCosts.Estimate test = costs.of(filter.condition(), ElementKind.VERTEX, label);
        work += rows * test.work();
        rows *= test.share();
      } else {
        double degree = costs.degree(stage, label);
        work += rows * (FilterCosts.OPEN_LIST + degree);
        rows *= degree;
        label = null;
      }
    }
    return work + rows;
  }
}
