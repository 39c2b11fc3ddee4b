package io.tendrilgraph.process.exec.write;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.plan.stage.NewIds;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.structure.RefElement;
import io.tendrilgraph.structure.RefWriter;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty.Cardinality;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.jspecify.annotations.Nullable;

/**
 * Makes every change that a plan makes to an element, whatever its language. Elements are given and
 * returned as {@linkplain Cells cells}.
 *
 * <p>Each change first polls for interruption. The store checks ids, keys and values, and charges
 * the change to the transaction; this class turns its refusal into the language's error. Removing
 * from an element that is gone does nothing, and adding to one is refused. The methods for Gremlin
 * leave the errors of the Structure API as they are.
 */
public final class GraphWriter {
  static final @Nullable Object[] NO_VALUES = {};

  private final Execution execution;
  private final RefWriter refs;
  private final Function<String, QueryException> refusal;

  /** A writer whose errors name no place in the query. */
  public GraphWriter(Execution execution) {
    this(execution, reason -> QueryException.invalid("Cannot write: " + reason));
  }

  /** {@code refusal} makes the language's error from the reason why a change was refused. */
  public GraphWriter(Execution execution, Function<String, QueryException> refusal) {
    this.execution = execution;
    refs = new RefWriter(execution.graph());
    this.refusal = refusal;
  }

  /** An id for a new element, or null if the store is to choose. */
  static @Nullable Object newId(NewIds ids) {
    return switch (ids) {
      case NUMBERS -> null;
      case UUID_TEXT -> UUID.randomUUID().toString();
    };
  }

  /** Adds a vertex with no properties and an id of the store's choosing. */
  public long addVertex(String label) {
    return addVertex(label, null, List.of(), NO_VALUES);
  }

  /**
   * Adds a vertex.
   *
   * @param id null to let the store choose
   * @param values one for each key; any further ones are ignored
   */
  public long addVertex(
      String label, @Nullable Object id, List<String> keys, @Nullable Object[] values) {
    execution.poll();
    try {
      Vertex vertex = execution.graph().addVertex(keyValues(label, id, keys, values));
      return Cells.of(ElementKind.VERTEX, ((RefElement) vertex).ref());
    } catch (IllegalArgumentException cause) {
      throw refused(cause);
    }
  }

  /** Adds an edge with no properties and an id of the store's choosing. */
  public long addEdge(String label, long from, long to) {
    return addEdge(label, from, to, null, List.of(), NO_VALUES);
  }

  /** Adds an edge between two vertices. The rest is as for a vertex. */
  public long addEdge(
      String label,
      long from,
      long to,
      @Nullable Object id,
      List<String> keys,
      @Nullable Object[] values) {
    execution.poll();
    try {
      Edge edge = end(from).addEdge(label, end(to), keyValues(null, id, keys, values));
      return Cells.of(ElementKind.EDGE, ((RefElement) edge).ref());
    } catch (IllegalArgumentException cause) {
      throw refused(cause);
    }
  }

  /** Gives an element a value. An edge has one value for a key, whatever the cardinality. */
  public void setProperty(long cell, Cardinality cardinality, String key, @Nullable Object value) {
    execution.poll();
    if (!isLive(cell)) {
      throw refusal.apply("the element is not in the graph");
    }
    Element element = execution.element(cell);
    try {
      if (element instanceof Vertex vertex) {
        vertex.property(cardinality, key, value);
      } else {
        element.property(key, value);
      }
    } catch (IllegalArgumentException cause) {
      throw refused(cause);
    }
  }

  /** Removes all of an element's values for a key. */
  public void removeProperty(long cell, String key) {
    removeValues(cell, key, value -> true);
  }

  /** Removes those of an element's values for a key that pass a test. */
  public void removeValues(long cell, String key, Predicate<@Nullable Object> unwanted) {
    execution.poll();
    if (!isLive(cell)) {
      return;
    }
    for (Property<Object> property : IteratorUtils.list(execution.element(cell).properties(key))) {
      if (unwanted.test(property.value())) {
        property.remove();
      }
    }
  }

  /** Deletes an edge, or a vertex with its edges. */
  public void remove(long cell) {
    execution.poll();
    if (cell != Cells.VALUE) {
      refs.remove(execution.reader(), Cells.kind(cell), Cells.ref(cell));
    }
  }

  /** Gremlin's {@code addV()}. */
  long createVertex(@Nullable Object[] keyValues) {
    execution.poll();
    long ref = refs.addVertex(execution.reader(), keyValues);
    if (ref == GraphReader.NONE) {
      ref = ((RefElement) execution.graph().addVertex(keyValues)).ref();
    }
    return Cells.of(ElementKind.VERTEX, ref);
  }

  /** Gremlin's {@code addE()}. Each end is a {@link Vertex}, or an {@link ElementRef} of one. */
  long createEdge(@Nullable String label, Object from, Object to, @Nullable Object[] keyValues) {
    execution.poll();
    if (label != null && from instanceof ElementRef tail && to instanceof ElementRef head) {
      long ref =
          refs.addEdge(
              execution.reader(), label, Cells.ref(tail.cell()), Cells.ref(head.cell()), keyValues);
      if (ref != GraphReader.NONE) {
        return Cells.of(ElementKind.EDGE, ref);
      }
    }
    Edge edge = vertex(from).addEdge(label, vertex(to), keyValues);
    if (!(edge instanceof RefElement own) || own.graph() != execution.graph()) {
      throw new IllegalArgumentException(
          "The edge " + edge + " was added to another graph, from which its vertex came");
    }
    return Cells.of(ElementKind.EDGE, own.ref());
  }

  private Vertex vertex(Object end) {
    return (Vertex) (end instanceof ElementRef ref ? handle(ref.cell(), null) : end);
  }

  /** Gremlin's {@code property()}, on a row's element or vertex property. */
  void putProperty(
      long cell,
      @Nullable Object current,
      @Nullable Cardinality cardinality,
      @Nullable String key,
      @Nullable Object value,
      @Nullable Object[] meta) {
    execution.poll();
    if (cell != Cells.VALUE
        && key != null
        && value != null
        && meta.length == 0
        && refs.setProperty(
            execution.reader(), Cells.kind(cell), Cells.ref(cell), cardinality, key, value)) {
      return;
    }
    Element element = (Element) handle(cell, current);
    if (element instanceof Vertex vertex) {
      vertex.property(
          cardinality != null
              ? cardinality
              : vertex.graph().features().vertex().getCardinality(key),
          key,
          value,
          meta);
    } else {
      element.property(key, value);
    }
  }

  /** Gremlin's {@code drop()}, of a row's element or property. */
  void drop(long cell, @Nullable Object current) {
    if (cell != Cells.VALUE) {
      remove(cell);
    } else if (current instanceof Element element) {
      element.remove();
    } else if (current instanceof Property<?> property) {
      property.remove();
    } else {
      throw new IllegalStateException("The incoming object is not removable: " + current);
    }
  }

  /** A row's object, even if it is an element that has been removed. */
  private Object handle(long cell, @Nullable Object current) {
    Object removed = cell == Cells.VALUE || isLive(cell) ? null : execution.removedElement(cell);
    return removed != null ? removed : Objects.requireNonNull(execution.object(cell, current));
  }

  private boolean isLive(long cell) {
    return cell != Cells.VALUE && execution.reader().isLive(Cells.kind(cell), Cells.ref(cell));
  }

  private Vertex end(long cell) {
    if (!Cells.isVertex(cell) || !isLive(cell)) {
      throw new IllegalArgumentException("an end of the edge is not a vertex of the graph");
    }
    return (Vertex) execution.element(cell);
  }

  private QueryException refused(IllegalArgumentException cause) {
    QueryException error = refusal.apply(String.valueOf(cause.getMessage()));
    return new QueryException(error.code(), String.valueOf(error.getMessage()), cause);
  }

  /** Keys and values in turn, as the Structure API takes them. */
  private static @Nullable Object[] keyValues(
      @Nullable String label, @Nullable Object id, List<String> keys, @Nullable Object[] values) {
    @Nullable Object[] pairs =
        new Object[2 * (keys.size() + (label == null ? 0 : 1) + (id == null ? 0 : 1))];
    int next = 0;
    if (label != null) {
      pairs[next++] = T.label;
      pairs[next++] = label;
    }
    if (id != null) {
      pairs[next++] = T.id;
      pairs[next++] = id;
    }
    for (int i = 0; i < keys.size(); i++) {
      pairs[next++] = keys.get(i);
      pairs[next++] = values[i];
    }
    return pairs;
  }
}
