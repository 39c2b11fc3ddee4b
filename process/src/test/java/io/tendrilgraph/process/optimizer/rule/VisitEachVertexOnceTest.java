package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.loop.RouteSlot;
import io.tendrilgraph.process.plan.loop.SearchOrder;
import io.tendrilgraph.process.plan.loop.Steps;
import io.tendrilgraph.process.plan.loop.Unique;
import io.tendrilgraph.process.plan.loop.Walk;
import io.tendrilgraph.process.plan.stage.EdgeSelector;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.junit.Test;

public class VisitEachVertexOnceTest extends RuleAssert {
  private final RouteSlot route = new RouteSlot(new Slot("route", 0));

  private Stage walk(Direction direction, long min, long max, Unique edges) {
    return new Walk(
        new Steps.Edges(List.of(new EdgeSelector(direction, "e"))),
        min,
        max,
        Unique.NONE,
        edges,
        SearchOrder.DEPTH_FIRST,
        null,
        route);
  }

  public VisitEachVertexOnceTest() {
    super(new VisitEachVertexOnce());
  }

  @Test
  public void visitsOnceForDistinctEnds() {
    assertFires(
        "walk([out(e)],1..6,breadth_first,vertices:global_but_start).dedup.count",
        walk(Direction.OUT, 1, 6, Unique.PATH),
        DEDUP,
        COUNT);
    assertFires(
        "walk([out(e)],0..6,breadth_first,vertices:global).dedup.count",
        walk(Direction.OUT, 0, 6, Unique.PATH),
        DEDUP,
        COUNT);
  }

  @Test
  public void listsPathsThatAreCountedOrOrdered() {
    assertDoesNotFire(walk(Direction.OUT, 1, 6, Unique.PATH), COUNT);
    assertDoesNotFire(walk(Direction.OUT, 1, 6, Unique.PATH), DEDUP);
  }

  @Test
  public void listsPathsWhereTheShortestMayNotDo() {
    assertDoesNotFire(walk(Direction.OUT, 2, 6, Unique.PATH), DEDUP, COUNT);
    assertDoesNotFire(walk(Direction.BOTH, 1, 6, Unique.PATH), DEDUP, COUNT);
  }
}
