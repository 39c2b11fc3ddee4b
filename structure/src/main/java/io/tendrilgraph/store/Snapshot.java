package io.tendrilgraph.store;

import io.tendrilgraph.store.buffer.Buffer;
import io.tendrilgraph.store.catalog.Catalog;
import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.LayerStack;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The whole graph after one commit. Immutable. */
final class Snapshot {
  final SegmentList segments;

  /** The buffer that a checkpoint is sealing. */
  final @Nullable Buffer frozen;

  final Buffer buffer;
  final Catalog catalog;
  final long commit;

  private final Layer[] layers;

  Snapshot(
      SegmentList segments, @Nullable Buffer frozen, Buffer buffer, Catalog catalog, long commit) {
    buffer.settle();
    this.segments = segments;
    this.frozen = frozen;
    this.buffer = buffer;
    this.catalog = catalog;
    this.commit = commit;
    this.layers = layersUnder(buffer.rows() == 0 ? null : buffer);
  }

  /** The snapshot of the next commit. */
  Snapshot next(Buffer newBuffer, Catalog newCatalog) {
    return new Snapshot(segments, frozen, newBuffer, newCatalog, commit + 1);
  }

  /** The same graph, with the buffer frozen and an empty one above it. */
  Snapshot freeze() {
    return new Snapshot(segments, buffer, new Buffer(catalog.indexKeys()), catalog, commit);
  }

  /** The same graph, with segments that also hold what was frozen. */
  Snapshot sealed(SegmentList newSegments) {
    return new Snapshot(newSegments, null, buffer, catalog, commit);
  }

  /** The same graph, with other segments that hold the same. */
  Snapshot merged(SegmentList newSegments) {
    return new Snapshot(newSegments, frozen, buffer, catalog, commit);
  }

  LayerStack stack() {
    return LayerStack.whole(layers);
  }

  /** The layers with a fork in place of the buffer. */
  LayerStack stackWith(Buffer fork) {
    return LayerStack.whole(layersUnder(fork));
  }

  long bufferedRows() {
    return buffer.rows() + (frozen == null ? 0 : frozen.rows());
  }

  private Layer[] layersUnder(@Nullable Buffer top) {
    List<SharedSegment> members = segments.members();
    List<Layer> found = new ArrayList<>(members.size() + 2);
    if (top != null) {
      found.add(top);
    }
    if (frozen != null) {
      found.add(frozen);
    }
    for (int i = members.size() - 1; i >= 0; i--) {
      found.add(members.get(i).segment());
    }
    return found.toArray(new Layer[0]);
  }
}
