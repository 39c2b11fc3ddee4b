package io.tendrilgraph.store.codec;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Java serialization, for the classes that the user has listed and no others. */
final class AllowedClasses {
  private static final int MAX_DEPTH = 100;
  private static final String HINT = " is not listed in gremlin.tendril.serializableClasses";

  /** Classes that a listed class may contain without being listed themselves. */
  private static final Set<Class<?>> HARMLESS =
      Set.of(
          String.class,
          Boolean.class,
          Character.class,
          Number.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          Enum.class,
          Object.class,
          Map.Entry.class);

  private final Set<String> names;

  AllowedClasses(Set<String> names) {
    this.names = Set.copyOf(names);
  }

  byte[] serialize(Object value) {
    String name = value.getClass().getName();
    // Gremlin compares any Number by its value, which an index cannot see in serialized bytes.
    if (!(value instanceof Serializable) || value instanceof Number) {
      throw new UnsupportedValueException(name + " cannot be stored");
    }
    if (!names.contains(name)) {
      throw new UnsupportedValueException(name + HINT);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UnsupportedValueException(name + " cannot be serialized: " + e, e);
    }
    byte[] serialized = bytes.toByteArray();
    // Refuses now what could not be read back later.
    deserialize(serialized);
    return serialized;
  }

  Object deserialize(byte[] bytes) {
    List<String> refused = new ArrayList<>();
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      in.setObjectInputFilter(
          info -> {
            Class<?> type = info.serialClass();
            if (type != null && !allows(type)) {
              refused.add(type.getName());
            }
            // Hash tables declare arrays several times larger than their contents.
            boolean bounded = info.depth() <= MAX_DEPTH && info.arrayLength() <= 8L * bytes.length;
            return bounded && refused.isEmpty()
                ? ObjectInputFilter.Status.ALLOWED
                : ObjectInputFilter.Status.REJECTED;
          });
      return in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new UnsupportedValueException(
          refused.isEmpty() ? "A value cannot be deserialized: " + e : refused.get(0) + HINT, e);
    }
  }

  private boolean allows(Class<?> type) {
    if (type.isArray()) {
      return allows(type.getComponentType());
    }
    return type.isPrimitive() || HARMLESS.contains(type) || names.contains(type.getName());
  }
}
