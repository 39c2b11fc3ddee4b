package io.tendrilgraph.process.plan.loop;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.stage.EdgeSelector;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import io.tendrilgraph.process.plan.stage.MultiHop;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.Direction;

/** What one step of a walk is. */
public sealed interface Steps extends PlanNode {
  /** The step for rows that carry no route. */
  Plan plain();

  /**
   * Along an edge.
   *
   * @param enters what the far vertex must meet; it may not read the route
   */
  record Edges(List<EdgeSelector> selectors, Condition enters) implements Steps {
    public Edges(List<EdgeSelector> selectors) {
      this(selectors, Junction.ALWAYS);
    }

    @Override
    public Plan plain() {
      return after(new MultiHop(selectors));
    }

    public Plan after(Stage hop) {
      return enters.equals(Junction.ALWAYS) ? Plan.of(hop) : Plan.of(hop, new Filter(enters));
    }

    /** Whether no edge can be taken from both of its ends. */
    public boolean areOneWay() {
      for (EdgeSelector way : selectors) {
        for (EdgeSelector other : selectors) {
          boolean shareEdges =
              way.label() == null || other.label() == null || way.label().equals(other.label());
          if (shareEdges && way.direction() != Direction.IN && other.direction() != Direction.OUT) {
            return false;
          }
        }
      }
      return true;
    }

    @Override
    public String toString() {
      return selectors + (enters.equals(Junction.ALWAYS) ? "" : ".filter(" + enters + ")");
    }
  }

  /**
   * To each row that a plan gives when begun from this one. Such steps have no edges, and only
   * elements are unique on a path. The plan may not read the route.
   */
  record Results(Plan plan) implements Steps {
    @Override
    public Plan plain() {
      return Plan.of(
          new FirstMatch(List.of(plan), FirstMatch.Mode.RESULTS_ONLY, /* orRow= */ false));
    }

    @Override
    public String toString() {
      return "[" + plan + "]";
    }
  }

  @Override
  default Set<Trait> traits() {
    return Trait.NONE;
  }
}
