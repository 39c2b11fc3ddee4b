package io.tendrilgraph.process.plan.loop;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.stage.Hop;
import java.util.Set;

/**
 * A search from both ends that gives a loop's first result for a start vertex.
 *
 * @param passable what each vertex after the start must meet
 * @param simple whether the path may not come to an element twice
 * @param testsStart whether the start itself may be the goal
 */
public record PathSearch(
    Hop hop, Condition passable, boolean simple, Condition goal, boolean testsStart, long maxHops)
    implements PlanNode {
  @Override
  public Set<Trait> traits() {
    return simple ? Trait.ONLY_PATH : Trait.NONE;
  }
}
