package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Orders the whole stream by some keys, stably, and drops the rows that lack one.
 *
 * @param merges whether equal rows are merged first, and so come out together
 * @param limit how many of the first rows are read
 */
public record Sort(
    List<Expr> keys, List<Comparator<@Nullable Object>> orders, boolean merges, long limit)
    implements Stage {
  public Sort(List<Expr> keys, List<Comparator<@Nullable Object>> orders, boolean merges) {
    this(keys, orders, merges, Usage.UNLIMITED);
  }

  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public Demand needs(Demand demand, Tracking tracking) {
    return demand;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public boolean staysInPlace() {
    return true;
  }

  @Override
  public boolean allowsEarlierFilter() {
    return limit == Usage.UNLIMITED;
  }

  @Override
  public boolean drains() {
    return true;
  }

  @Override
  public String toString() {
    return IntStream.range(0, keys.size())
        .mapToObj(i -> keys.get(i) + " " + orders.get(i))
        .collect(
            Collectors.joining(
                ",", "sort(", limit == Usage.UNLIMITED ? ")" : ",top " + limit + ")"));
  }
}
