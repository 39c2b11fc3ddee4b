package io.tendrilgraph.process.loop;

import io.tendrilgraph.process.engine.Plan;
import io.tendrilgraph.process.engine.PlanNode;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.expr.Condition;
import io.tendrilgraph.process.expr.Junction;
import io.tendrilgraph.process.stage.Filter;
import io.tendrilgraph.process.stage.FirstMatch;
import io.tendrilgraph.process.stage.Follow;
import io.tendrilgraph.process.stage.Way;
import java.util.List;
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
  record Edges(List<Way> ways, Condition enters) implements Steps {
    public Edges(List<Way> ways) {
      this(ways, Junction.ALWAYS);
    }

    @Override
    public Plan plain() {
      return after(new Follow(ways));
    }

    Plan after(Stage hop) {
      return enters.equals(Junction.ALWAYS) ? Plan.of(hop) : Plan.of(hop, new Filter(enters));
    }

    /** Whether no edge can be taken from both of its ends. */
    boolean areOneWay() {
      for (Way way : ways) {
        for (Way other : ways) {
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
    public List<Condition> parts() {
      return List.of(enters);
    }

    @Override
    public String toString() {
      return ways + (enters.equals(Junction.ALWAYS) ? "" : ".filter(" + enters + ")");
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
    public List<Plan> parts() {
      return List.of(plan);
    }

    @Override
    public String toString() {
      return "[" + plan + "]";
    }
  }
}
