package io.tendrilgraph.process.optimizer.filter;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Exists;
import io.tendrilgraph.process.plan.expr.HasLabel;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.ValueMatches;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.DistinctHop;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.EdgeSelector;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.MultiHop;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.RetainLabels;
import io.tendrilgraph.process.plan.stage.Values;
import io.tendrilgraph.process.value.GremlinTest;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.jspecify.annotations.Nullable;

/**
 * A nested plan that must have a row, read as a test, one move along edges, and a test of the far
 * end. The plan's further moves are a condition in that last test.
 *
 * @param move a {@link Hop}, a {@link MultiHop} or an {@link EdgeEnds}
 */
record Link(Condition near, Stage move, ElementKind farKind, Condition far) {
  /** Returns null unless the condition is such a plan, for rows on elements of a kind. */
  static @Nullable Link of(Condition condition, ElementKind kind) {
    if (!(condition instanceof Exists exists)) {
      return null;
    }
    List<Stage> stages = exists.plan().stages();
    List<Condition> near = new ArrayList<>();
    int at = takeTests(stages, 0, near);
    if (at == stages.size() || !treatsEachElementAlone(stages)) {
      return null;
    }
    Stage move = moveOf(stages.get(at));
    ElementKind farKind = kindAfter(move, kind);
    if (farKind == null) {
      return null;
    }
    List<Condition> far = new ArrayList<>();
    int next = takeTests(stages, at + 1, far);
    if (next < stages.size()) {
      far.add(new Exists(new Plan(stages.subList(next, stages.size()))));
    }
    return new Link(Junction.allOf(near), move, farKind, Junction.allOf(far));
  }

  /**
   * Whether the plan has a row just if some one way through it does. A count or a limit sees them
   * all.
   */
  private static boolean treatsEachElementAlone(List<Stage> stages) {
    for (int at = 0; at < stages.size(); at++) {
      Stage stage = stages.get(at);
      if (!moveOf(stage).isRowWise()
          && !keepsEachElement(stage)
          && !(at == stages.size() - 1 && keepsFirstRow(stage))) {
        return false;
      }
    }
    return true;
  }

  /** Adds the tests from a position on, and returns the position of the first other stage. */
  private static int takeTests(List<Stage> stages, int from, List<Condition> tests) {
    int at = from;
    for (; at < stages.size(); at++) {
      Stage stage = stages.get(at);
      if (stage instanceof Filter filter) {
        tests.add(filter.condition());
      } else if (at == stages.size() - 2
          && stage instanceof Values values
          && values.keys().size() == 1
          && stages.get(at + 1) instanceof Filter filter
          && filter.condition() instanceof ValueMatches matches
          && matches.expr() == Current.INSTANCE) {
        tests.add(new HasProperty(values.keys().get(0), matches.test()));
        return stages.size();
      } else if (!keepsEachElement(stage) && !(at == stages.size() - 1 && keepsFirstRow(stage))) {
        break;
      }
    }
    return at;
  }

  /** Whether each element that goes into the stage comes out at least once, and no other. */
  static boolean keepsEachElement(Stage stage) {
    return stage.keepsElements()
        || stage instanceof RetainLabels
        || (stage instanceof Dedup dedup && dedup.key() == Current.INSTANCE)
        || (stage instanceof Project move && move.expr() == Current.INSTANCE);
  }

  private static boolean keepsFirstRow(Stage stage) {
    return stage instanceof Range range && range.low() == 0 && range.high() > 0;
  }

  /** The stage, or the hop that has been fused into it. */
  static Stage moveOf(Stage stage) {
    return stage instanceof DistinctHop fused ? fused.hop() : stage;
  }

  /** What a move along edges comes to. Null for any other stage, or from the wrong kind. */
  static @Nullable ElementKind kindAfter(Stage move, @Nullable ElementKind kind) {
    if (kind == ElementKind.VERTEX && move instanceof Hop hop) {
      return hop.target();
    }
    boolean toVertices =
        kind == ElementKind.VERTEX
            ? move instanceof MultiHop
            : kind == ElementKind.EDGE && move instanceof EdgeEnds;
    return toVertices ? ElementKind.VERTEX : null;
  }

  /** The edges that a move from a vertex follows. */
  static List<EdgeSelector> ways(Stage move) {
    return move instanceof Hop hop
        ? EdgeSelector.of(hop.direction(), hop.labels())
        : ((MultiHop) move).selectors();
  }

  /** The labels of the edges that a move comes to, or none if it may come to any element. */
  static List<String> edgeLabelsAfter(Stage move) {
    return move instanceof Hop hop && hop.target() == ElementKind.EDGE ? hop.labels() : List.of();
  }

  /**
   * The stage that leads back along the same edges. From edges it does not test their labels.
   *
   * @param edgeLabels the labels that matter, if the move is from edges; none for all
   */
  static Stage reverse(Stage move, List<String> edgeLabels) {
    if (move instanceof EdgeEnds ends) {
      return new Hop(ends.direction(), edgeLabels, ElementKind.EDGE, /* distinct= */ false);
    }
    if (move instanceof Hop hop) {
      return hop.target() == ElementKind.EDGE
          ? new EdgeEnds(hop.direction())
          : new Hop(hop.direction().opposite(), hop.labels(), ElementKind.VERTEX, hop.distinct());
    }
    return new MultiHop(
        ways(move).stream()
            .map(way -> new EdgeSelector(way.direction().opposite(), way.label()))
            .toList());
  }

  /** Holds for the elements of some labels, or for all if there are none. */
  static Condition hasAnyOf(List<String> labels) {
    return labels.isEmpty() ? Junction.ALWAYS : new HasLabel(new GremlinTest(P.within(labels)));
  }
}
