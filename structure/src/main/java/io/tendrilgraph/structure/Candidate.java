package io.tendrilgraph.structure;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.MultipleValues;
import java.util.Collections;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/** An element of another transaction's commit, as a {@link Lookup} tests it. Internal. */
public final class Candidate {
  private final GraphReader reader;
  private final ElementKind kind;
  private final long ref;

  Candidate(GraphReader reader, ElementKind kind, long ref) {
    this.reader = reader;
    this.kind = kind;
    this.ref = ref;
  }

  public Object id() {
    return reader.id(kind, ref);
  }

  public String label() {
    return reader.name(reader.label(kind, ref));
  }

  /** The values under a key. */
  public List<? extends @Nullable Object> values(String key) {
    int id = reader.nameId(key);
    Object found =
        id == GraphReader.UNKNOWN_NAME ? GraphReader.ABSENT : reader.value(kind, ref, id);
    if (found == GraphReader.ABSENT) {
      return List.of();
    }
    return found instanceof MultipleValues many ? many.values() : Collections.singletonList(found);
  }

  /** The vertex that an edge leaves or reaches. */
  public Candidate end(Direction direction) {
    long vertex = direction == Direction.OUT ? reader.outVertex(ref) : reader.inVertex(ref);
    return new Candidate(reader, ElementKind.VERTEX, vertex);
  }
}
