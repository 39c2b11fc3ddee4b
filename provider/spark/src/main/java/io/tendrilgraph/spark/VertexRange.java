package io.tendrilgraph.spark;

import io.tendrilgraph.store.layer.ScanCursor;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;

/** The vertices whose refs run from {@code from} up to, but not including, {@code to}. */
record VertexRange(long from, long to) {
  private interface Scale {
    void weigh(long vertex, long weight);
  }

  /**
   * Divides the graph into ranges of about the same weight. A vertex weighs one, and one more for
   * each edge at it. The result depends on the data alone, so tasks agree on it without talking.
   */
  static List<VertexRange> split(GraphReader reader, int count) {
    VertexRange all = new VertexRange(0, reader.refLimit(ElementKind.VERTEX));
    long[] total = {0};
    all.weigh(reader, (vertex, weight) -> total[0] += weight);
    LongArrayList starts = LongArrayList.of(0);
    long[] before = {0};
    all.weigh(
        reader,
        (vertex, weight) -> {
          // A vertex goes to the range that its middle falls in.
          double share = (before[0] + weight / 2.0) / total[0];
          while (starts.size() < count && starts.size() <= share * count) {
            starts.add(vertex);
          }
          before[0] += weight;
        });
    while (starts.size() <= count) {
      starts.add(all.to);
    }
    return IntStream.range(0, count)
        .mapToObj(index -> new VertexRange(starts.getLong(index), starts.getLong(index + 1)))
        .toList();
  }

  private void weigh(GraphReader reader, Scale scale) {
    for (Iterator<Refs> runs = runs(reader); runs.hasNext(); ) {
      Refs run = runs.next();
      long[] degrees = new long[run.size()];
      reader.addDegrees(run, /* outgoing= */ true, GraphReader.ANY, degrees);
      reader.addDegrees(run, /* outgoing= */ false, GraphReader.ANY, degrees);
      for (int i = 0; i < run.size(); i++) {
        scale.weigh(run.get(i), 1 + degrees[i]);
      }
    }
  }

  /** The refs of the range's vertices, in order. */
  Iterator<Long> vertices(GraphReader reader) {
    return IteratorUtils.flatMap(
        runs(reader),
        run -> Arrays.stream(run.array(), 0, run.size()).filter(ref -> ref >= from).iterator());
  }

  /** The first run may begin before the range. */
  private Iterator<Refs> runs(GraphReader reader) {
    RefCursor cursor = new ScanCursor(ElementKind.VERTEX, GraphReader.ANY, from, to);
    return new Iterator<>() {
      private boolean more = from < to;

      @Override
      public boolean hasNext() {
        return more;
      }

      @Override
      public Refs next() {
        if (!more) {
          throw new NoSuchElementException();
        }
        Refs run = new Refs();
        more = cursor.next(reader, run);
        return run;
      }
    };
  }
}
