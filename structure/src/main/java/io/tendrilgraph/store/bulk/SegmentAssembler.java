package io.tendrilgraph.store.bulk;

import io.tendrilgraph.store.catalog.IndexKind;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.Row;
import io.tendrilgraph.store.layer.Side;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.segment.Segment;
import io.tendrilgraph.store.segment.SegmentBuilder;
import io.tendrilgraph.store.segment.SegmentWriter;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/** Makes a segment of a load's rows, and publishes it. Not thread-safe. */
final class SegmentAssembler implements Closeable {

  private final LoadTarget destination;
  private final BooleanSupplier cancelled;

  private final SegmentBuilder builder;
  private final EdgeSorter sorter;
  private final IndexValidator rules;

  SegmentAssembler(LoadTarget destination, LoadLimits limits, BooleanSupplier cancelled) {
    Disk disk = destination.writer().disk();
    this.destination = destination;
    this.cancelled = cancelled;

    builder = new SegmentBuilder(destination.writer(), cancelled);
    sorter = new EdgeSorter(disk, limits.runEdges());
    rules = new IndexValidator(destination);
  }

  void add(List<NewRow> rows) throws IOException {
    for (NewRow added : rows) {
      Row row = added.row();
      builder.add(added.kind(), added.ref(), row);
      if (added.kind() == ElementKind.EDGE) {
        sorter.add(added.ref(), row.label(), row.out(), row.in());
      }
      rules.note(added);
    }
  }

  /** Writes the segment and publishes it. {@code progress} is told how much of that is done. */
  void commit(DoubleConsumer progress) throws IOException {

    for (Side side : Side.values()) {
      builder.addAdjacency(side, sink -> sorter.drain(side, sink));
      progress.accept(side == Side.OUT ? 0.3 : 0.6);
    }
    Segment segment = builder.seal();
    progress.accept(0.9);
    destination.publish(destination.catalog().indexes().isEmpty() ? segment : indexed(segment));
  }

  /** Rewrites a segment with the graph's indexes, and checks its rows against them. */
  private Segment indexed(Segment bare) throws IOException {
    Segment covering;
    try {
      for (IndexKind kind : List.of(IndexKind.VECTOR, IndexKind.TEXT, IndexKind.RANGE)) {
        rules.check(kind, bare);
      }
      covering =
          Objects.requireNonNull(
              destination
                  .writer()
                  .write(
                      new LayerStack(new Layer[] {bare}),
                      destination.stored(),
                      destination.catalog().indexKeys(),
                      SegmentWriter.Limits.until(cancelled)));
    } finally {
      discard(bare);
    }
    try {
      rules.check(IndexKind.EQUALITY, covering);
      return covering;
    } catch (IOException | RuntimeException | Error e) {
      discard(covering);
      throw e;
    }
  }

  private void discard(Segment segment) {
    segment.close();
    destination.writer().disk().discard(segment.name());
  }

  @Override
  public void close() throws IOException {
    try (builder;
        sorter) {
      rules.close();
    }
  }
}
