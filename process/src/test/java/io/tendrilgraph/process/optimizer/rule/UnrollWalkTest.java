package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.loop.RouteSlot;
import io.tendrilgraph.process.plan.loop.SearchOrder;
import io.tendrilgraph.process.plan.loop.Steps;
import io.tendrilgraph.process.plan.loop.Unique;
import io.tendrilgraph.process.plan.loop.Walk;
import io.tendrilgraph.process.plan.stage.EdgeSelector;
import io.tendrilgraph.process.plan.stage.Project;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.junit.Test;

public class UnrollWalkTest extends RuleAssert {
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

  public UnrollWalkTest() {
    super(new UnrollWalk());
  }

  @Test
  public void unrollsAShortWalkOfOneLength() {
    assertFires("follow[out(e)].follow[out(e)]", walk(Direction.OUT, 2, 2, Unique.NONE));
    assertFires(
        "follow[out(e)].merge.follow[out(e)].count", walk(Direction.OUT, 2, 2, Unique.NONE), COUNT);
  }

  @Test
  public void keepsOtherWalks() {
    assertDoesNotFire(walk(Direction.OUT, 1, 2, Unique.NONE));
    assertDoesNotFire(walk(Direction.OUT, 9, 9, Unique.NONE));
    assertDoesNotFire(walk(Direction.OUT, 2, 2, Unique.PATH));
  }

  @Test
  public void keepsAWalkWhoseRouteIsRead() {
    assertDoesNotFire(walk(Direction.OUT, 2, 2, Unique.NONE), new Project(route.path()));
  }
}
