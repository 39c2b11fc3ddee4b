package io.tendrilgraph.store.codec;

import java.lang.reflect.Array;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.detached.DetachedVertex;
import org.apache.tinkerpop.gremlin.structure.util.detached.DetachedVertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceEdge;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceVertex;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceVertexProperty;
import org.jspecify.annotations.Nullable;

/** Turns users' values into stored values and back. */
public final class ValueCodec {
  /** Reads each serialized object as a blank one, for callers that must run no user code. */
  public static final ValueCodec OPAQUE =
      new ValueCodec(new AllowedClasses(Set.of()), bytes -> new Object(), false);

  private static final int MAX_DEPTH = 200;

  private static final int LIST = 64;
  private static final int SET = 65;
  private static final int MAP = 66;
  private static final int ENTRY = 67;
  private static final int ARRAY = 68;
  private static final int VERTEX = 69;
  private static final int EDGE = 70;
  private static final int SERIALIZED = 71;

  /**
   * A vertex's property is written as a vertex of this label, which no real one can have. Its id is
   * the list of the property's vertex, id, key and value.
   */
  private static final String VERTEX_PROPERTY = "~property";

  /** An array's type is written as its place here. Arrays of other types come back as Object[]. */
  private static final List<Class<?>> COMPONENTS =
      List.of(
          Object.class,
          String.class,
          boolean.class,
          char.class,
          short.class,
          int.class,
          long.class,
          float.class,
          double.class);

  private final AllowedClasses allowed;
  private final Function<byte[], Object> deserializer;
  private final boolean integerIds;

  private ValueCodec(
      AllowedClasses allowed, Function<byte[], Object> deserializer, boolean integerIds) {
    this.integerIds = integerIds;
    this.allowed = allowed;
    this.deserializer = deserializer;
  }

  /** A codec that also takes the Serializable classes of these names. */
  public static ValueCodec allowing(Set<String> serializableClasses) {
    AllowedClasses allowed = new AllowedClasses(serializableClasses);
    return new ValueCodec(allowed, allowed::deserialize, false);
  }

  /** This codec, but giving ids as Integers where they fit. */
  public ValueCodec withIntegerIds() {
    return new ValueCodec(allowed, deserializer, true);
  }

  /** A stored id as users get it. */
  public Object fromStoredId(Object id) {
    return integerIds && id instanceof Long number && number == number.intValue()
        ? (Object) number.intValue()
        : id;
  }

  public @Nullable Object toStored(@Nullable Object value) {
    if (StoredValues.isPlain(value)) {
      return value;
    }
    ByteSink out = new ByteSink();
    write(out, value, 0);
    return new Encoded(out.toArray());
  }

  /** The Java serialization of a value whose class is allowed. */
  public byte[] serialize(Object value) {
    return allowed.serialize(value);
  }

  /** Reads a Java serialization that holds only allowed classes. */
  public Object deserialize(byte[] bytes) {
    return allowed.deserialize(bytes);
  }

  /** The user's value: a fresh copy, if it can be changed. */
  public @Nullable Object fromStored(@Nullable Object stored) {
    return stored instanceof Encoded encoded ? read(new ByteSource(encoded.bytes)) : stored;
  }

  private void write(ByteSink out, @Nullable Object value, int depth) {
    if (depth > MAX_DEPTH) {
      throw new IllegalArgumentException(
          "A value may be nested " + MAX_DEPTH + " deep at most, and may not contain itself");
    }
    if (value == null || StoredValues.isPlain(value)) {
      StoredValues.write(out, value);
    } else if (!Scalars.write(out, value)) {
      writeComposite(out, value, depth + 1);
    }
  }

  private void writeComposite(ByteSink out, Object value, int depth) {
    if (value instanceof List<?> list) {
      out.putByte(LIST);
      writeAll(out, list, depth);
    } else if (value instanceof Set<?> set) {
      // Gremlin's bulk sets repeat their members, which only a list can keep.
      out.putByte(new HashSet<>(set).size() == set.size() ? SET : LIST);
      writeAll(out, set, depth);
    } else if (value instanceof Map<?, ?> map) {
      out.putByte(MAP);
      out.putCount(map.size());
      map.forEach(
          (key, item) -> {
            write(out, key, depth);
            write(out, item, depth);
          });
    } else if (value instanceof Map.Entry<?, ?> entry) {
      out.putByte(ENTRY);
      write(out, entry.getKey(), depth);
      write(out, entry.getValue(), depth);
    } else if (value.getClass().isArray()) {
      int length = Array.getLength(value);
      out.putByte(ARRAY);
      out.putByte(Math.max(0, COMPONENTS.indexOf(value.getClass().getComponentType())));
      out.putCount(length);
      for (int i = 0; i < length; i++) {
        write(out, Array.get(value, i), depth);
      }
    } else if (value instanceof Vertex vertex) {
      out.putByte(VERTEX);
      writeReference(out, vertex, depth);
    } else if (value instanceof Edge edge) {
      out.putByte(EDGE);
      writeReference(out, edge, depth);
      writeReference(out, edge.inVertex(), depth);
      writeReference(out, edge.outVertex(), depth);
    } else if (value instanceof VertexProperty<?> property
        && property.isPresent()
        && property.element() != null) {
      out.putByte(VERTEX);
      write(
          out,
          Arrays.asList(property.element(), property.id(), property.key(), property.value()),
          depth);
      out.putText(VERTEX_PROPERTY);
    } else {
      out.putByte(SERIALIZED);
      out.putBytes(allowed.serialize(value));
    }
  }

  private void writeAll(ByteSink out, Collection<?> items, int depth) {
    out.putCount(items.size());
    for (Object item : items) {
      write(out, item, depth);
    }
  }

  private void writeReference(ByteSink out, Element element, int depth) {
    write(out, element.id(), depth);
    out.putText(element.label());
  }

  private @Nullable Object read(ByteSource in) {
    int tag = in.peekByte();
    if (tag <= StoredValues.LAST_TAG) {
      return StoredValues.read(in);
    }
    if (tag <= Scalars.LAST_TAG) {
      return Scalars.read(in);
    }
    return switch (in.getByte()) {
      case LIST -> readAll(in, new ArrayList<>());
      case SET -> readAll(in, new LinkedHashSet<>());
      case MAP -> readMap(in);
      case ENTRY -> new AbstractMap.SimpleImmutableEntry<>(read(in), read(in));
      case ARRAY -> readArray(in);
      case VERTEX -> vertexOrProperty(read(in), in.getText());
      case EDGE -> new ReferenceEdge(read(in), in.getText(), readVertex(in), readVertex(in));
      case SERIALIZED -> deserializer.apply(in.getBytes());
      default -> throw new IllegalStateException("Unknown value tag " + tag);
    };
  }

  private Object readAll(ByteSource in, Collection<@Nullable Object> items) {
    for (int left = in.getSize(); left > 0; left--) {
      items.add(read(in));
    }
    return items;
  }

  private Object readMap(ByteSource in) {
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (int left = in.getSize(); left > 0; left--) {
      map.put(read(in), read(in));
    }
    return map;
  }

  private Object readArray(ByteSource in) {
    Class<?> component = COMPONENTS.get(in.getByte());
    int length = in.getSize();
    Object array = Array.newInstance(component, length);
    for (int i = 0; i < length; i++) {
      Array.set(array, i, read(in));
    }
    return array;
  }

  private ReferenceVertex readVertex(ByteSource in) {
    return new ReferenceVertex(read(in), in.getText());
  }

  private static Element vertexOrProperty(@Nullable Object id, String label) {
    if (label.equals(VERTEX_PROPERTY)
        && id instanceof List<?> parts
        && parts.size() == 4
        && parts.get(0) instanceof Vertex owner
        && parts.get(2) instanceof String key) {
      return propertyReference(owner, parts.get(1), key, parts.get(3));
    }
    return new ReferenceVertex(id, label);
  }

  /** A reference to a vertex's property. */
  public static Element propertyReference(
      Vertex owner, @Nullable Object id, String key, @Nullable Object value) {
    VertexProperty<?> property =
        DetachedVertexProperty.build()
            .setV(DetachedVertex.build().setId(owner.id()).setLabel(owner.label()).create())
            .setId(id)
            .setLabel(key)
            .setValue(value)
            .create();
    return new ReferenceVertexProperty<>(property);
  }
}
