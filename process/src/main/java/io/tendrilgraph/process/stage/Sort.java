package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.engine.Tracking;
import io.tendrilgraph.process.expr.Expr;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Orders the whole stream by some keys, stably, and drops the rows that lack one.
 *
 * @param merges whether equal rows are merged first, and so come out together
 */
public record Sort(List<Expr> keys, List<Comparator<@Nullable Object>> orders, boolean merges)
    implements Stage {

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return new SortOperator(this, input, scope);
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
  public List<Expr> parts() {
    return keys;
  }

  @Override
  public String toString() {
    return IntStream.range(0, keys.size())
        .mapToObj(i -> keys.get(i) + " " + orders.get(i))
        .collect(Collectors.joining(",", "sort(", ")"));
  }
}
