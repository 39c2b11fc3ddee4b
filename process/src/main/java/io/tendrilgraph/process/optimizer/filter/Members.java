package io.tendrilgraph.process.optimizer.filter;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.stage.DropDuplicates;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A way to find all the elements that meet a condition, perhaps several times each: a scan, or the
 * way back from the far end of one of the condition's {@linkplain Link links}.
 *
 * <pre>
 * post and exists(out[hasTag].filter(tag and name.eq(x)))
 *   =>  scan(vertex,tag and name.eq(x)).in[hasTag].filter(post)
 * </pre>
 *
 * @param work what running the stages costs, in the units of {@link FilterCosts}
 */
record Members(List<Stage> stages, double rows, double work) {
  /** What opening a plan costs. */
  private static final double SET_UP = 50;

  /**
   * The cheapest way. The condition must be {@linkplain Totality#isTotalOnElement total}.
   *
   * @param edgeLabels the only labels to give, or none for all
   */
  private static Members cheapest(
      Condition condition, ElementKind kind, List<String> edgeLabels, FilterCosts costs) {
    Members scanned =
        byScan(Junction.allOf(List.of(Link.hasAnyOf(edgeLabels), condition)), kind, costs);
    Members reversed = fromFarEnd(condition, kind, edgeLabels, costs);
    return reversed != null && reversed.work < scanned.work ? reversed : scanned;
  }

  static Members byScan(Condition condition, ElementKind kind, FilterCosts costs) {
    String label = FilterCosts.labelOf(condition);
    List<Object> ids = null;
    for (Condition part : Junction.conjuncts(condition)) {
      ids = ids == null ? FilterCosts.namedIds(part, kind) : ids;
    }
    FilterCosts.Estimate test = costs.of(condition, kind, label);
    return new Members(
        List.of(new Scan(kind, ids == null ? null : ids.stream().distinct().toList(), condition)),
        costs.population(kind, label) * test.share(),
        SET_UP + costs.candidates(condition, kind) * (1 + test.work()));
  }

  /** The cheapest way back along one of the condition's links, or null if it has none. */
  static @Nullable Members fromFarEnd(
      Condition condition, ElementKind kind, List<String> edgeLabels, FilterCosts costs) {
    List<Condition> parts = Junction.conjuncts(condition);
    Members best = null;
    for (int i = 0; i < parts.size(); i++) {
      Link link = Link.of(parts.get(i), kind);
      if (link != null) {
        List<Condition> rest = new ArrayList<>(parts);
        rest.set(i, link.near());
        Members found = back(link, Junction.allOf(rest), kind, edgeLabels, costs);
        best = best == null || found.work < best.work ? found : best;
      }
    }
    return best;
  }

  private static Members back(
      Link link, Condition rest, ElementKind kind, List<String> edgeLabels, FilterCosts costs) {
    Members far = cheapest(link.far(), link.farKind(), Link.edgeLabelsAfter(link.move()), costs);
    List<Stage> stages = new ArrayList<>(far.stages);
    if (stages.size() > 1) {
      stages.add(DropDuplicates.INSTANCE);
    }
    Stage move = Link.reverse(link.move(), edgeLabels);
    stages.add(move);
    if (!rest.equals(Junction.ALWAYS)) {
      stages.add(new Filter(rest));
    }
    String farLabel = FilterCosts.labelOf(link.far());
    double starts = Math.min(far.rows, costs.population(link.farKind(), farLabel));
    double reached = starts * costs.degree(move, farLabel);
    FilterCosts.Estimate test = costs.of(rest, kind, FilterCosts.labelOf(rest));
    return new Members(
        stages,
        reached * test.share(),
        far.work + starts * FilterCosts.OPEN_LIST + reached * (2 + test.work()));
  }
}
