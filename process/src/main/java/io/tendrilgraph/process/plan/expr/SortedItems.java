package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Order;

/**
 * Gremlin's {@code order(local)}: the current collection as a sorted list, or the current map with
 * its entries sorted. Items that lack a key are left out, and any other value is left as it is.
 *
 * @param keys evaluated on each item, as on a new row with an empty path; as in the stock step, a
 *     key must be Comparable
 * @param limit how many of the first items are kept
 */
public record SortedItems(List<Expr> keys, List<Order> orders, long limit) implements Expr {
  public static final long UNLIMITED = Long.MAX_VALUE;

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_CURRENT, Trait.MAY_FAIL);
  }

  @Override
  public Footprint footprint() {
    return Footprint.READS_TOKENS;
  }

  @Override
  public boolean alwaysGivesResult() {
    return true;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("sort(local");
    for (int i = 0; i < keys.size(); i++) {
      text.append(',').append(keys.get(i)).append(' ').append(orders.get(i));
    }
    return text + (limit == UNLIMITED ? ")" : ",top " + limit + ")");
  }
}
