package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import java.util.concurrent.TimeUnit;
import org.apache.tinkerpop.gremlin.process.traversal.util.MutableMetrics;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalMetrics;
import org.jspecify.annotations.Nullable;

/** Times and counts an operator for {@code profile()}. */
public final class ProfilingOperator implements Operator {
  private final Operator operator;
  private final @Nullable MutableMetrics metrics;
  private final @Nullable ProfilingOperator upstream;
  private long nanos;

  /** Only measures time, which the operator downstream subtracts from its own. */
  ProfilingOperator(Operator operator) {
    this(operator, null, null);
  }

  /** Reports the time spent upstream too, as TinkerPop expects of a step's metrics. */
  public ProfilingOperator(Operator operator, MutableMetrics metrics) {
    this(operator, metrics, null);
  }

  ProfilingOperator(
      Operator operator, @Nullable MutableMetrics metrics, @Nullable ProfilingOperator upstream) {
    this.operator = operator;
    this.metrics = metrics;
    this.upstream = upstream;
  }

  @Override
  public @Nullable Batch next() {
    long start = System.nanoTime();
    Batch rows = operator.next();
    long bulk = rows == null ? 0 : rows.totalBulk();
    report(start, rows == null ? 0 : rows.size(), bulk);
    return rows;
  }

  @Override
  public long count() {
    long start = System.nanoTime();
    long count = operator.count();
    report(start, 0, count);
    return count;
  }

  @Override
  public void reset() {
    operator.reset();
  }

  private void report(long start, int rows, long bulk) {
    nanos += System.nanoTime() - start;
    if (metrics != null) {
      metrics.setDuration(nanos - (upstream == null ? 0 : upstream.nanos), TimeUnit.NANOSECONDS);
      metrics.incrementCount(TraversalMetrics.TRAVERSER_COUNT_ID, rows);
      metrics.incrementCount(TraversalMetrics.ELEMENT_COUNT_ID, bulk);
    }
  }
}
