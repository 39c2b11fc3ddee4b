package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/**
 * A condition with two ways to test it: row by row, or by finding all the elements that meet it,
 * once. The second is taken when the first has cost as much.
 *
 * @param members gives just the elements that meet {@code singly}, whatever row it is begun from
 * @param afterRows how many rows cost about as much to test as the members do to find
 * @param work about how many rows the stages of {@code members} may make for that cost
 */
public record Among(Plan members, Condition singly, long afterRows, long work)
    implements Condition {
  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_CURRENT;
  }

  @Override
  public String toString() {
    return "among(" + members + ",first " + afterRows + " by " + singly + ")";
  }
}
