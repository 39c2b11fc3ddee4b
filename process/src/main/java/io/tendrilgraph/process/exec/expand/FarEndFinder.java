package io.tendrilgraph.process.exec.expand;

import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.Among;
import io.tendrilgraph.process.plan.expr.BinaryTest;
import io.tendrilgraph.process.plan.expr.Compose;
import io.tendrilgraph.process.plan.expr.Conditions;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Exists;
import io.tendrilgraph.process.plan.expr.HasId;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.OtherEnd;
import io.tendrilgraph.process.plan.expr.Reaches;
import io.tendrilgraph.process.plan.expr.RequiredLabel;
import io.tendrilgraph.process.plan.expr.Token;
import io.tendrilgraph.process.plan.expr.ValueMatches;
import io.tendrilgraph.process.plan.stage.BindLabels;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.MergeRows;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.RetainLabels;
import io.tendrilgraph.process.value.GremlinTest;
import io.tendrilgraph.process.value.StoredIds;
import io.tendrilgraph.process.value.ValueTest;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.Refs;
import java.util.ArrayList;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.jspecify.annotations.Nullable;

/**
 * Reads the stages after a hop for tests that name its far end, as in {@code out().hasId(b)} or
 * {@code outE().where(inV().is(b))}. The tests still run, so they need only be understood in part.
 * It stops at whatever could notice a missing row.
 */
final class FarEndFinder {
  /** What the rows are on. */
  private enum Place {
    EDGE,
    FAR_END,
    FAR_ID,
    UNKNOWN
  }

  private final Direction direction;
  private final Scope scope;
  private final Demand demand;
  private final List<FarEnds> found = new ArrayList<>(1);

  /** Bindings made since the hop, which its input row does not have. */
  private final List<Stage> bindings = new ArrayList<>(0);

  private boolean passesMerge;
  private boolean mergesEdges;

  private FarEndFinder(Direction direction, Scope scope, Demand demand) {
    this.demand = demand;
    this.direction = direction;
    this.scope = scope;
  }

  /** Returns null if no test names the far end. */
  static @Nullable FarEndFinder read(
      Hop hop, List<Stage> stages, int next, Scope scope, Demand demand) {
    FarEndFinder finder = new FarEndFinder(hop.direction(), scope, demand);
    finder.follow(stages, next, hop.target() == ElementKind.EDGE ? Place.EDGE : Place.FAR_END);
    return finder.found.isEmpty() ? null : finder;
  }

  /** As {@link FarEnds#list}, by the first test that can tell. */
  @Nullable Refs list(RowReader row, long degree) {
    for (int i = 0; i < found.size(); i++) {
      Refs ends = found.get(i).list(row, degree);
      if (ends != null && !showsInMerge(ends)) {
        return ends;
      }
    }
    return null;
  }

  /** Which rows merge depends on those between them. That shows unless all that pass are alike. */
  private boolean showsInMerge(Refs ends) {
    return passesMerge
        && demand == Demand.EXACT
        && (ends.size() > 1 || mergesEdges || scope.execution().tracking() != Tracking.NOTHING);
  }

  private Place follow(List<Stage> stages, int from, Place start) {
    Place place = start;
    for (int i = from; i < stages.size() && place != Place.UNKNOWN; i++) {
      if (stages.get(i) instanceof MergeRows && !found.isEmpty()) {
        return Place.UNKNOWN;
      }
      place = after(stages.get(i), place);
    }
    return place;
  }

  private Place after(Stage stage, Place place) {
    if (stage instanceof Filter filter) {
      for (Condition test : Junction.conjuncts(filter.condition())) {
        note(test, place);
        if (Conditions.mayRaise(test)) {
          return Place.UNKNOWN;
        }
      }
      return place;
    }
    if (stage instanceof BindLabels
        || stage instanceof RetainLabels
        || stage instanceof MergeRows) {
      bindings.add(stage);
      passesMerge |= stage instanceof MergeRows;
      mergesEdges |= stage instanceof MergeRows && place == Place.EDGE;
      return place;
    }
    if (stage instanceof EdgeEnds ends) {
      boolean isFar = direction != Direction.BOTH && ends.direction() == direction.opposite();
      return (place == Place.EDGE && isFar) ? Place.FAR_END : Place.UNKNOWN;
    }
    return stage instanceof Project project ? after(project.expr(), place) : Place.UNKNOWN;
  }

  private static Place after(Expr move, Place place) {
    if (move == Current.INSTANCE) {
      return place;
    }
    if (move instanceof Compose both) {
      return after(both.expr(), after(both.target(), place));
    }
    if (move == OtherEnd.INSTANCE) {
      return place == Place.EDGE ? Place.FAR_END : Place.UNKNOWN;
    }
    return (move == Token.ID && place == Place.FAR_END) ? Place.FAR_ID : Place.UNKNOWN;
  }

  private void note(Condition test, Place place) {
    if (test instanceof Exists exists) {
      follow(exists.plan().stages(), 0, place);
    } else if (test instanceof Reaches reaches) {
      if (follow(reaches.plan().stages(), 0, place) == Place.FAR_END) {
        noteBinding(reaches.target());
      }
    } else if (test instanceof Among among) {
      note(among.singly(), place);
    } else if (test instanceof ValueMatches matches) {
      Place tested = after(matches.expr(), place);
      if (tested == Place.FAR_END || tested == Place.FAR_ID) {
        noteIds(matches.test(), /* ofElements= */ tested == Place.FAR_END);
      }
    } else if (place == Place.FAR_END) {
      if (test instanceof HasId has) {
        noteIds(has.test(), /* ofElements= */ false);
      } else if (test instanceof BinaryTest binary
          && binary.relation() == Compare.eq
          && binary.left() == Current.INSTANCE) {
        noteBinding(binary.right());
      } else if (test instanceof HasProperty has && !has.test().mayRaise()) {
        found.add(new FarEnds.Indexed(has, scope.execution()));
      }
    }
  }

  private void noteIds(ValueTest test, boolean ofElements) {
    List<?> values = test.mayRaise() ? null : test.onlyValues();
    if (values != null && ofElements) {
      values =
          test instanceof GremlinTest
              ? values.stream()
                  .filter(Vertex.class::isInstance)
                  .map(vertex -> ((Vertex) vertex).id())
                  .toList()
              : null;
    }
    List<Object> ids = values == null ? null : StoredIds.equalTo(values);
    if (ids != null) {
      found.add(0, new FarEnds.WithIds(ids, scope.execution()));
    }
  }

  private void noteBinding(Expr expr) {
    if (expr instanceof RequiredLabel required
        && bindings.stream().noneMatch(stage -> changes(stage, required.bound().label()))) {
      found.add(0, new FarEnds.Bound(scope.compile(required.bound()), new Refs()));
    }
  }

  private static boolean changes(Stage stage, String label) {
    return (stage instanceof BindLabels bind && bind.labels().contains(label))
        || (stage instanceof RetainLabels retain && !retain.kept().contains(label));
  }
}
