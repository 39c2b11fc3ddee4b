package io.tendrilgraph.store.bulk;

import io.tendrilgraph.store.bulk.RejectedElementException.Reason;
import io.tendrilgraph.store.catalog.Counters;
import io.tendrilgraph.store.catalog.IndexKind;
import io.tendrilgraph.store.codec.SpelledIds;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.ScratchMemory;
import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.Row;
import io.tendrilgraph.store.layer.Side;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.segment.Segment;
import io.tendrilgraph.store.segment.SegmentBuilder;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Gives a load's elements their refs, and makes a segment of them. Serves one thread. */
final class Assembly implements Closeable {
  private static final int MAX_SHOWN = 100;

  private final Destination destination;
  private final BooleanSupplier cancelled;
  private final LayerStack stored;
  private final ScratchMemory memory;
  private final IdTable vertexIds;
  private final IdTable edgeIds;
  private final SegmentBuilder builder;
  private final EdgeSorter sorter;
  private final IndexRules rules;
  private long vertices;
  private long impliedVertices;
  private long edges;

  Assembly(Destination destination, LoadLimits limits, BooleanSupplier cancelled) {
    Disk disk = destination.writer().disk();
    this.destination = destination;
    this.cancelled = cancelled;
    stored = destination.stored();
    memory = new ScratchMemory(disk, limits.idBytes());
    vertexIds = new IdTable(memory);
    edgeIds = new IdTable(memory);
    builder = new SegmentBuilder(destination.writer(), cancelled);
    sorter = new EdgeSorter(disk, limits.runEdges());
    rules = new IndexRules(destination);
  }

  void addVertex(NewElement vertex) throws IOException {
    Object id = Objects.requireNonNull(vertex.id);
    requireNew(ElementKind.VERTEX, id, vertex.origin);
    addVertex(id, vertex);
  }

  private long addVertex(Object id, NewElement vertex) throws IOException {
    long ref = claim(ElementKind.VERTEX, id);
    addRow(ElementKind.VERTEX, ref, vertex, GraphReader.NONE, GraphReader.NONE);
    vertices++;
    return ref;
  }

  boolean hasEdge(Object id) {
    return edgeIds.find(id) != GraphReader.NONE;
  }

  void addEdges(List<NewElement> batch) throws IOException {
    Object[] ids = new Object[2 * batch.size()];
    for (int i = 0; i < batch.size(); i++) {
      ids[2 * i] = Objects.requireNonNull(batch.get(i).out);
      ids[2 * i + 1] = Objects.requireNonNull(batch.get(i).in);
    }
    long[] ends = vertexIds.findAll(ids);
    for (int i = 0; i < ends.length; i++) {
      if (ends[i] == GraphReader.NONE) {
        ends[i] = findOrMake(ids[i], batch.get(i / 2));
      }
    }
    for (int i = 0; i < batch.size(); i++) {
      addEdge(batch.get(i), ends[2 * i], ends[2 * i + 1]);
    }
  }

  private void addEdge(NewElement edge, long out, long in) throws IOException {
    long ref;
    if (edge.id == null) {
      do {
        ref = destination.counters().nextRef(ElementKind.EDGE);
      } while (hasEdge(ref) || stored.findIndexed(ElementKind.EDGE, ref) != GraphReader.NONE);
    } else {
      requireNew(ElementKind.EDGE, edge.id, edge.origin);
      ref = claim(ElementKind.EDGE, edge.id);
    }
    addRow(ElementKind.EDGE, ref, edge, out, in);
    sorter.add(ref, edge.label, out, in);
    edges++;
  }

  private long findOrMake(Object id, NewElement edge) throws IOException {
    long ref = vertexIds.find(id);
    if (ref != GraphReader.NONE) {
      return ref;
    }
    ref = stored.find(ElementKind.VERTEX, id);
    // A text file cannot tell the number 1 from the string "1".
    Object twin = ref == GraphReader.NONE ? twinOf(id) : null;
    if (twin != null) {
      ref = vertexIds.find(twin);
      ref = ref == GraphReader.NONE ? stored.find(ElementKind.VERTEX, twin) : ref;
    }
    if (ref != GraphReader.NONE) {
      vertexIds.add(id, ref);
      return ref;
    }
    if (edge.endLabel == NewElement.MUST_EXIST) {
      throw new RejectedElementException(
          edge.origin, ElementKind.EDGE, Reason.VERTEX_MISSING, "no vertex has the id " + show(id));
    }
    impliedVertices++;
    return addVertex(id, NewElement.vertex(edge.origin, id, edge.endLabel, Prop.none()));
  }

  private static @Nullable Object twinOf(Object id) {
    return id instanceof String text ? SpelledIds.parse(text) : id.toString();
  }

  private void requireNew(ElementKind kind, Object id, long origin) {
    boolean repeated = ids(kind).find(id) != GraphReader.NONE;
    if (repeated || stored.find(kind, id) != GraphReader.NONE) {
      String element = kind == ElementKind.VERTEX ? "vertex" : "edge";
      throw repeated
          ? new RejectedElementException(
              origin,
              kind,
              Reason.ID_REPEATED,
              "another " + element + " of this import has the id " + show(id))
          : new RejectedElementException(
              origin,
              kind,
              Reason.ID_STORED,
              "the graph already has the " + element + " with the id " + show(id));
    }
  }

  private static String show(Object id) {
    String text = id.toString();
    return "'" + (text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "..." : text) + "'";
  }

  private IdTable ids(ElementKind kind) {
    return kind == ElementKind.VERTEX ? vertexIds : edgeIds;
  }

  private long claim(ElementKind kind, Object id) throws IOException {
    Counters counters = destination.counters();
    long ref =
        id instanceof Long wanted ? counters.nextRefNear(kind, wanted) : counters.nextRef(kind);
    ids(kind).add(id, ref);
    return ref;
  }

  private void addRow(ElementKind kind, long ref, NewElement element, long out, long in)
      throws IOException {
    Object id = element.id == null ? (Object) ref : element.id;
    builder.add(
        kind, ref, new Row(element.label, id, out, in, destination.revision(), element.props));
    rules.note(kind, ref, element);
  }

  /** Writes the segment and publishes it. {@code progress} is told how much of that is done. */
  LoadCounts commit(DoubleConsumer progress) throws IOException {
    if (vertices + edges > 0) {
      for (Side side : Side.values()) {
        builder.addAdjacency(side, sink -> sorter.drain(side, sink));
        progress.accept(side == Side.OUT ? 0.3 : 0.6);
      }
      Segment segment = builder.seal();
      progress.accept(0.9);
      destination.publish(destination.catalog().indexes().isEmpty() ? segment : indexed(segment));
    }
    return new LoadCounts(vertices, impliedVertices, edges);
  }

  /** Replaces a segment by one that covers the graph's indexes and keeps their rules. */
  private Segment indexed(Segment bare) throws IOException {
    Segment covering;
    try {
      rules.check(IndexKind.VECTOR, bare);
      covering =
          Objects.requireNonNull(
              destination
                  .writer()
                  .write(
                      new LayerStack(new Layer[] {bare}),
                      stored,
                      destination.catalog().indexKeys(),
                      cancelled));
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
    try (memory;
        builder;
        sorter) {
      rules.close();
    }
  }
}
