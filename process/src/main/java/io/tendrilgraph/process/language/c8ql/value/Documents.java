package io.tendrilgraph.process.language.c8ql.value;

import io.tendrilgraph.process.function.Lists;
import io.tendrilgraph.process.function.TotalFunction;
import io.tendrilgraph.process.value.Address;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.Numbers;
import io.tendrilgraph.process.value.PlainValues;
import io.tendrilgraph.process.value.ResolvedName;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.structure.RefElement;
import io.tendrilgraph.structure.RefGraph;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.jspecify.annotations.Nullable;

/** Elements as documents, and stored values as C8QL's. */
public enum Documents implements TotalFunction {
  /** Makes a plain value. */
  SHOW,
  /** An array's member or an object's attribute. */
  INDEX;

  public static final String ID = "_id";
  public static final String KEY = "_key";
  public static final String FROM = "_from";
  public static final String TO = "_to";

  @Override
  public @Nullable Object apply(@Nullable Object[] operands, GraphContext context) {
    if (this == SHOW) {
      return show(operands[0]);
    }
    if (operands[0] instanceof List<?> array) {
      if (!(operands[1] instanceof Number index)) {
        return null;
      }
      return Lists.at(array, (long) index.doubleValue(), null);
    }
    return operands[1] instanceof String || operands[1] instanceof Number
        ? attribute(operands[0], Casts.text(operands[1]))
        : null;
  }

  /**
   * A stored value or a parameter. A type that has no counterpart, such as a Duration, stays as it
   * is.
   */
  public static @Nullable Object admit(@Nullable Object value) {
    if (value instanceof String
        || value instanceof Long
        || value instanceof Boolean
        || value == null) {
      return value;
    }
    if (value instanceof Number number) {
      if (!Double.isFinite(number.doubleValue())) {
        return null;
      }
      return Numbers.canonical(number) instanceof Long whole ? whole : number;
    }
    if (value instanceof Element element) {
      // Only its address, since references can form a cycle.
      return head(Address.of(element.label(), element.id()));
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> object = new LinkedHashMap<>();
      map.forEach((key, each) -> object.put(String.valueOf(PlainValues.of(key)), admit(each)));
      return object;
    }
    List<?> items = PlainValues.items(PlainValues.ofStored(value));
    if (items != null) {
      List<@Nullable Object> array = new ArrayList<>(items.size());
      items.forEach(item -> array.add(admit(item)));
      return array;
    }
    return value instanceof UUID
            || PlainValues.instant(value) != null
            || PlainValues.bytes(value) != null
        ? PlainValues.of(value)
        : value;
  }

  public static @Nullable Object show(@Nullable Object value) {
    return PlainValues.of(value, Documents::showDocument);
  }

  private static Object showDocument(Object value) {
    Map<String, @Nullable Object> document = copy(value);
    if (document == null) {
      return value;
    }
    document.replaceAll((key, each) -> show(each));
    return document;
  }

  /** The attributes of an object or a document, not to be changed; else null. */
  static @Nullable Map<?, ?> object(@Nullable Object value) {
    return value instanceof Map<?, ?> map ? map : copy(value);
  }

  /** As {@link #object}, in a new map. */
  static @Nullable Map<String, @Nullable Object> copy(@Nullable Object value) {
    if (value instanceof RefElement element) {
      return document(readerOf(element), kindOf(element), element.ref());
    }
    if (!(value instanceof Map<?, ?> map)) {
      return null;
    }
    Map<String, @Nullable Object> copy = new LinkedHashMap<>();
    map.forEach((key, each) -> copy.put((String) key, each));
    return copy;
  }

  public static @Nullable Object attribute(@Nullable Object value, String name) {
    if (value instanceof RefElement element) {
      return attribute(readerOf(element), kindOf(element), element.ref(), new ResolvedName(name));
    }
    return value instanceof Map<?, ?> map ? map.get(name) : null;
  }

  public static @Nullable Object attribute(
      GraphReader reader, ElementKind kind, long ref, ResolvedName name) {
    String text = name.text();
    if (text.startsWith("_")) {
      if (text.equals(ID)) {
        return id(address(reader, kind, ref));
      }
      if (text.equals(KEY)) {
        return address(reader, kind, ref).key();
      }
      if (kind == ElementKind.EDGE && (text.equals(FROM) || text.equals(TO))) {
        return vertexId(reader, text.equals(FROM) ? reader.outVertex(ref) : reader.inVertex(ref));
      }
    }
    Object stored = reader.value(kind, ref, name.id(reader));
    return stored == GraphReader.ABSENT ? null : admit(stored);
  }

  /** The address in an id or in an object's {@code _id}; else null. */
  public static @Nullable Address addressIn(@Nullable Object value) {
    if (value instanceof Element element) {
      return Address.of(element.label(), element.id());
    }
    if (!((value instanceof Map<?, ?> map ? map.get(ID) : value) instanceof String id)) {
      return null;
    }
    int slash = id.indexOf('/');
    return slash < 0 ? null : new Address(id.substring(0, slash), id.substring(slash + 1));
  }

  private static Map<String, @Nullable Object> document(
      GraphReader reader, ElementKind kind, long ref) {
    Map<String, @Nullable Object> document = head(address(reader, kind, ref));
    if (kind == ElementKind.EDGE) {
      document.put(FROM, vertexId(reader, reader.outVertex(ref)));
      document.put(TO, vertexId(reader, reader.inVertex(ref)));
    }
    for (int key : reader.keys(kind, ref)) {
      document.putIfAbsent(reader.name(key), admit(reader.value(kind, ref, key)));
    }
    return document;
  }

  private static Map<String, @Nullable Object> head(Address address) {
    Map<String, @Nullable Object> head = new LinkedHashMap<>();
    head.put(ID, id(address));
    head.put(KEY, address.key());
    return head;
  }

  private static String vertexId(GraphReader reader, long vertex) {
    return id(address(reader, ElementKind.VERTEX, vertex));
  }

  private static String id(Address address) {
    return address.label() + "/" + address.key();
  }

  private static Address address(GraphReader reader, ElementKind kind, long ref) {
    return Address.of(reader.name(reader.label(kind, ref)), reader.id(kind, ref));
  }

  private static GraphReader readerOf(RefElement element) {
    return ((RefGraph) element.graph()).reader();
  }

  private static ElementKind kindOf(Element element) {
    return element instanceof Vertex ? ElementKind.VERTEX : ElementKind.EDGE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
