package io.tendrilgraph.store.snapshot;

import io.tendrilgraph.store.buffer.Buffer;
import io.tendrilgraph.store.catalog.Catalog;
import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.segment.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The whole graph after one commit. Immutable. */
public final class Snapshot {
  /** The buffer that a checkpoint is sealing, with the last commit in it and its catalog. */
  public record Frozen(Buffer buffer, long commit, Catalog catalog) {}

  public final SegmentList segments;

  public final @Nullable Frozen frozen;

  public final Buffer buffer;
  public final Catalog catalog;
  public final long commit;

  private final Layer[] layers;

  public Snapshot(
      SegmentList segments, @Nullable Frozen frozen, Buffer buffer, Catalog catalog, long commit) {
    buffer.settle();
    this.segments = segments;
    this.frozen = frozen;
    this.buffer = buffer;
    this.catalog = catalog;
    this.commit = commit;
    this.layers = layersUnder(buffer.rows() == 0 ? null : buffer);
  }

  /** The snapshot of the next commit. */
  public Snapshot next(Buffer newBuffer, Catalog newCatalog) {
    return new Snapshot(segments, frozen, newBuffer, newCatalog, commit + 1);
  }

  /** The same graph, with the buffer frozen and an empty one above it. */
  public Snapshot freeze() {
    return new Snapshot(
        segments,
        new Frozen(buffer, commit, catalog),
        new Buffer(catalog.indexKeys()),
        catalog,
        commit);
  }

  /** The same graph, with segments that also hold what was frozen. */
  public Snapshot sealed(SegmentList newSegments) {
    return new Snapshot(newSegments, null, buffer, catalog, commit);
  }

  /** The same graph, after a merge has replaced some segments. */
  public Snapshot merged(SegmentList newSegments) {
    return new Snapshot(newSegments, frozen, buffer, catalog, commit);
  }

  public LayerStack stack() {
    return LayerStack.whole(layers);
  }

  /** The layers with a fork in place of the buffer. */
  public LayerStack stackWith(Buffer fork) {
    return LayerStack.whole(layersUnder(fork));
  }

  /**
   * Visits each row that a commit after {@code older} added or changed, perhaps more than once. A
   * row that has since been removed may be among them. Reads no segment of {@code older}.
   */
  public void forEachWrittenSince(Snapshot older, ElementKind kind, LongConsumer visitor) {
    buffer.forEachWrittenSince(older.buffer, older.commit, kind, visitor);
    if (frozen != null && frozen.commit() > older.commit) {
      frozen.buffer().forEachWrittenSince(older.buffer, older.commit, kind, visitor);
    }
    for (SharedSegment member : segments.members()) {
      if (member.lastCommit() > older.commit) {
        Segment segment = member.segment();
        new LayerStack(new Layer[] {segment})
            .forEach(
                kind,
                GraphReader.ANY,
                ref -> {
                  if (segment.revision(kind, ref) > older.commit) {
                    visitor.accept(ref);
                  }
                });
      }
    }
  }

  /** The layers, newest first. */
  public List<Layer> layers() {
    return List.of(layers);
  }

  /** The layers above the segment at a position, oldest first. */
  public List<Layer> layersAbove(int position) {
    List<Layer> above = new ArrayList<>(layers().subList(0, layers.length - 1 - position));
    Collections.reverse(above);
    return above;
  }

  /** The buffers, newest first. */
  public List<Buffer> buffers() {
    return frozen == null ? List.of(buffer) : List.of(buffer, frozen.buffer());
  }

  public long bufferedRows() {
    return buffer.rows() + (frozen == null ? 0 : frozen.buffer().rows());
  }

  private Layer[] layersUnder(@Nullable Buffer top) {
    List<SharedSegment> members = segments.members();
    List<Layer> found = new ArrayList<>(members.size() + 2);
    if (top != null) {
      found.add(top);
    }
    if (frozen != null) {
      found.add(frozen.buffer());
    }
    for (int i = members.size() - 1; i >= 0; i--) {
      found.add(members.get(i).segment());
    }
    return found.toArray(new Layer[0]);
  }
}
