package io.tendrilgraph.process.exec.group;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.expand.AdjacencyLists;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.stage.GroupValue;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.value.Bulks;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a {@link GroupValue.Counted}. A hop is counted by degrees, a batch at a time. */
final class CountedValues extends ChildValues {
  private final boolean countsRows;
  private final @Nullable AdjacencyLists lists;
  private @Nullable Refs vertices;
  private long[] degrees = {};
  private long[] counts = {};

  CountedValues(GroupValue.Counted value, Scope scope) {
    super(value.rows(), scope, Demand.BAG);
    List<Stage> stages = value.rows().stages();
    countsRows = stages.isEmpty();
    lists =
        stages.size() == 1 && stages.get(0) instanceof Hop hop && !hop.distinct()
            ? AdjacencyLists.of(hop.direction(), hop.labels())
            : null;
  }

  @Override
  public void add(Batch rows, int[] groups) {
    if (!countsRows && child.isDirect()) {
      super.add(rows, groups);
      return;
    }
    boolean byDegree = readDegrees(rows);
    for (int row = 0; row < rows.size(); row++) {
      count(
          groups[row],
          countsRows
              ? rows.bulk(row)
              : byDegree
                  ? Bulks.multiply(rows.bulk(row), degrees[row])
                  : child.from(rows, row).count());
    }
  }

  private boolean readDegrees(Batch rows) {
    if (lists == null) {
      return false;
    }
    if (vertices == null) {
      vertices = new Refs();
    }
    if (rows.copyRefs(vertices) != ElementKind.VERTEX) {
      return false;
    }
    degrees = LongArrays.grow(degrees, rows.size(), 0);
    lists.degrees(execution.reader(), vertices, degrees);
    return true;
  }

  private void count(int group, long more) {
    if (group >= counts.length) {
      counts = LongArrays.grow(counts, group + 1);
    }
    if (counts[group] == 0) {
      keep(group);
    }
    counts[group] = Bulks.add(counts[group], more);
  }

  @Override
  protected void take(int group, Batch results, int result) {
    count(group, results.bulk(result));
  }

  @Override
  protected void endRow(int group) {
    count(group, 0);
  }

  @Override
  public Object result(int group) {
    return Bulks.checked(counts[group]);
  }

  @Override
  public void clear() {
    // Every group is kept, so their numbers have no gaps.
    Arrays.fill(counts, 0, kept().size(), 0);
    super.clear();
  }
}
