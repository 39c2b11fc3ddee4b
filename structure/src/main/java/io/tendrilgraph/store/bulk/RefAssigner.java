package io.tendrilgraph.store.bulk;

import io.tendrilgraph.store.bulk.RejectedElementException.Reason;
import io.tendrilgraph.store.catalog.Counters;
import io.tendrilgraph.store.codec.SpelledIds;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.ScratchMemory;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.Row;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives a load's elements their refs, and finds the vertices of its edges. Not thread-safe. */
final class RefAssigner implements Closeable {
  private static final int MAX_SHOWN = 100;

  private final LoadTarget destination;

  private final LayerStack stored;
  private final ScratchMemory memory;
  private final IdTable vertexIds;
  private final IdTable edgeIds;
  private List<NewRow> rows = new ArrayList<>();
  private long vertices;
  private long impliedVertices;
  private long edges;

  RefAssigner(LoadTarget destination, LoadLimits limits) {
    Disk disk = destination.writer().disk();
    this.destination = destination;

    stored = destination.stored();
    memory = new ScratchMemory(disk, limits.idBytes());
    vertexIds = new IdTable(memory);
    edgeIds = new IdTable(memory);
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
    // In a loop of their own, since the shared counter waits for every pending write.
    long[] refs = new long[batch.size()];
    for (int i = 0; i < refs.length; i++) {
      refs[i] = claimEdge(batch.get(i));
    }
    for (int i = 0; i < refs.length; i++) {
      addRow(ElementKind.EDGE, refs[i], batch.get(i), ends[2 * i], ends[2 * i + 1]);
    }
    edges += refs.length;
  }

  private long claimEdge(NewElement edge) throws IOException {
    if (edge.id != null) {
      requireNew(ElementKind.EDGE, edge.id, edge.origin);
      return claim(ElementKind.EDGE, edge.id);
    }
    while (true) {
      long ref = destination.counters().nextRef(ElementKind.EDGE);
      if (!hasEdge(ref) && stored.findIndexed(ElementKind.EDGE, ref) == GraphReader.NONE) {
        return ref;
      }
    }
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

  private void addRow(ElementKind kind, long ref, NewElement element, long out, long in) {
    Object id = element.id == null ? (Object) ref : element.id;
    rows.add(
        new NewRow(
            kind,
            ref,
            new Row(element.label, id, out, in, destination.revision(), element.props),
            element.origin));
  }

  /** The rows that were made since the last call. */
  List<NewRow> takeRows() {
    List<NewRow> taken = rows;
    rows = new ArrayList<>();
    return taken;
  }

  LoadCounts counts() {
    return new LoadCounts(vertices, impliedVertices, edges);
  }

  @Override
  public void close() throws IOException {
    memory.close();
  }
}
