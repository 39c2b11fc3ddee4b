package io.tendrilgraph.process.language.surrealql.runtime.idiom;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.HasLabel;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.loop.Steps;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.EdgeSelector;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.process.value.RelationTest;
import io.tendrilgraph.store.read.ElementKind;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/** Arrows, and the conditions between them, as the engine's hops. */
public record ArrowChain(List<Leg> legs) implements Serializable {
  /**
   * One arrow.
   *
   * @param tables none for any
   * @param test what the records that it reaches must meet
   */
  public record Leg(Direction direction, List<String> tables, Condition test)
      implements Serializable {
    public Leg and(Condition more) {
      return new Leg(direction, tables, Junction.allOf(List.of(test, more)));
    }

    /** What a vertex must meet. An edge's table is left to the hop. */
    Condition onVertex() {
      return tables.isEmpty()
          ? test
          : Junction.allOf(
              List.of(
                  new HasLabel(
                      new RelationTest(
                          tables.size() == 1 ? Relation.EQ : Relation.IS_IN,
                          tables.size() == 1 ? tables : List.of(tables))),
                  test));
    }

    /** Whether this arrow, from a vertex, and the next can be one hop that skips the edge. */
    boolean passesOver(Leg next) {
      return direction == next.direction
          && direction != Direction.BOTH
          && test.equals(Junction.ALWAYS);
    }
  }

  ArrowChain times(int count) {
    List<Leg> all = new ArrayList<>(legs.size() * count);
    for (int i = 0; i < count; i++) {
      all.addAll(legs);
    }
    return new ArrowChain(all);
  }

  /** These arrows as a walk's step from vertex to vertex, or null if they are not one. */
  public Steps.@Nullable Edges asStep() {
    return legs.size() == 2 && legs.get(0).passesOver(legs.get(1)) ? step() : null;
  }

  /** As {@link #asStep}, for {@code <->e<->v}, which also leads from a vertex to itself. */
  public Steps.@Nullable Edges asStepToOthers() {
    return legs.size() == 2
            && legs.get(0).direction == Direction.BOTH
            && legs.get(1).direction == Direction.BOTH
            && legs.get(0).test.equals(Junction.ALWAYS)
        ? step()
        : null;
  }

  private Steps.Edges step() {
    return new Steps.Edges(
        EdgeSelector.of(legs.get(0).direction, legs.get(0).tables), legs.get(1).onVertex());
  }

  /** The stage that follows the arrows from a vertex or from an edge. */
  Stage stage() {
    return new BranchOnElementKind(
        from(ElementKind.VERTEX, false), () -> from(ElementKind.EDGE, false));
  }

  /** With {@code distinct}, only the first arrival at each record goes on. */
  public Plan from(ElementKind start, boolean distinct) {
    List<Stage> stages = new ArrayList<>();
    boolean onVertex = start == ElementKind.VERTEX;
    int place = 0;
    while (place < legs.size()) {
      Leg leg = legs.get(place++);
      Condition test;
      if (!onVertex) {
        stages.add(new EdgeEnds(leg.direction.opposite()));
        test = leg.onVertex();
        onVertex = true;
      } else if (place < legs.size() && leg.passesOver(legs.get(place))) {
        stages.add(new Hop(leg.direction, leg.tables, ElementKind.VERTEX, /* distinct= */ false));
        test = legs.get(place++).onVertex();
      } else {
        stages.add(new Hop(leg.direction, leg.tables, ElementKind.EDGE, /* distinct= */ false));
        test = leg.test;
        onVertex = false;
      }
      if (distinct && (onVertex || place == legs.size())) {
        stages.add(new Dedup(Current.INSTANCE));
      }
      if (!test.equals(Junction.ALWAYS)) {
        stages.add(new Filter(test));
      }
    }
    return new Plan(stages);
  }

  /** Whether the condition of any arrow has a trait. */
  boolean has(Trait trait) {
    for (Leg leg : legs) {
      if (leg.test().has(trait)) {
        return true;
      }
    }
    return false;
  }
}
