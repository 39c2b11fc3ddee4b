package io.tendrilgraph.transfer.graphson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import io.tendrilgraph.store.codec.ValueCodec;
import io.tendrilgraph.transfer.file.TransferException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceEdge;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceVertex;
import org.jspecify.annotations.Nullable;

/** Reads the values of GraphSON, typed or not. */
public final class GraphsonValues {
  /** What an array may be made of, by name. */
  static final Map<String, Class<?>> COMPONENTS =
      Stream.of(
              Object.class,
              String.class,
              boolean.class,
              char.class,
              short.class,
              int.class,
              long.class,
              float.class,
              double.class)
          .collect(Collectors.toUnmodifiableMap(Class::getSimpleName, type -> type));

  private final ValueCodec codec;

  public GraphsonValues(ValueCodec codec) {
    this.codec = codec;
  }

  /** Reads a text that holds one value. */
  public @Nullable Object parse(String text) {
    try (JsonParser json = JsonTree.JSON.createParser(text)) {
      boolean found = json.nextToken() != null;
      Object tree = found ? JsonTree.read(json) : null;
      if (!found || json.nextToken() != null) {
        throw new IllegalArgumentException("it must be one value");
      }
      return of(tree);
    } catch (IOException | IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "is not GraphSON: "
              + (e instanceof JsonProcessingException syntax
                  ? JsonTree.describe(syntax)
                  : e.getMessage()),
          e);
    }
  }

  /** The value that a {@link JsonTree} stands for. */
  @Nullable Object of(@Nullable Object tree) {
    if (tree instanceof JsonTree.Digits digits) {
      return untyped(digits.text());
    }
    if (tree instanceof List<?> items) {
      return addAll(items, new ArrayList<>());
    }
    if (!(tree instanceof Map<?, ?> fields)) {
      return tree;
    }
    if (fields.size() == 2
        && fields.get("@type") instanceof String type
        && fields.containsKey("@value")) {
      return typed(type, fields.get("@value"));
    }
    Map<Object, @Nullable Object> map = new LinkedHashMap<>();
    fields.forEach((key, value) -> map.put(key, of(value)));
    return map;
  }

  private static Number untyped(String digits) {
    if (digits.contains(".") || digits.contains("e") || digits.contains("E")) {
      return Double.valueOf(digits);
    }
    BigInteger whole = new BigInteger(digits);
    if (whole.bitLength() < Integer.SIZE) {
      return whole.intValue();
    }
    return whole.bitLength() < Long.SIZE ? (Number) whole.longValue() : whole;
  }

  private @Nullable Object typed(String type, @Nullable Object tree) {
    ScalarType<?> scalar = ScalarType.named(type);
    if (scalar != null) {
      return tree == null ? null : scalar.read(tree.toString());
    }
    return switch (type) {
      case "g:List" -> addAll(JsonTree.array(tree, type), new ArrayList<>());
      case "g:Set" -> addAll(JsonTree.array(tree, type), new LinkedHashSet<>());
      case "g:Map" -> map(pairs(tree, type));
      case "g:Vertex" -> vertex(JsonTree.object(tree, type), "id", "label");
      case "g:Edge" -> edge(JsonTree.object(tree, type));
      case "g:VertexProperty" -> vertexProperty(JsonTree.object(tree, type));
      case "tendril:Entry" -> entry(pairs(tree, type));
      case "tendril:Array" -> array(JsonTree.object(tree, type));
      case "tendril:Serialized" ->
          codec.deserialize(Base64.getDecoder().decode(JsonTree.string(tree, type)));
      default ->
          throw new IllegalArgumentException(
              "a value of the type " + TransferException.quote(type) + " cannot be stored");
    };
  }

  private <C extends Collection<@Nullable Object>> C addAll(List<?> trees, C values) {
    trees.forEach(tree -> values.add(of(tree)));
    return values;
  }

  private List<@Nullable Object> pairs(@Nullable Object tree, String type) {
    List<@Nullable Object> items = addAll(JsonTree.array(tree, type), new ArrayList<>());
    if (items.size() % 2 != 0) {
      throw new IllegalArgumentException(type + " must hold keys and values in turn");
    }
    return items;
  }

  private static Object map(List<@Nullable Object> pairs) {
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < pairs.size(); i += 2) {
      map.put(pairs.get(i), pairs.get(i + 1));
    }
    return map;
  }

  private static Object entry(List<@Nullable Object> pair) {
    if (pair.size() != 2) {
      throw new IllegalArgumentException("tendril:Entry must hold one key and its value");
    }
    return new AbstractMap.SimpleImmutableEntry<>(pair.get(0), pair.get(1));
  }

  private ReferenceVertex vertex(Map<?, ?> fields, String id, String label) {
    return new ReferenceVertex(
        id(fields, id), fields.get(label) instanceof String name ? name : Vertex.DEFAULT_LABEL);
  }

  private Object edge(Map<?, ?> fields) {
    return new ReferenceEdge(
        id(fields, "id"),
        JsonTree.string(fields.get("label"), "an edge's label"),
        vertex(fields, "inV", "inVLabel"),
        vertex(fields, "outV", "outVLabel"));
  }

  private Object vertexProperty(Map<?, ?> fields) {
    return ValueCodec.propertyReference(
        vertex(fields, "vertex", "vertexLabel"),
        id(fields, "id"),
        JsonTree.string(fields.get("label"), "a property's label"),
        of(fields.get("value")));
  }

  private Object id(Map<?, ?> fields, String name) {
    Object id = of(fields.get(name));
    if (id == null) {
      throw new IllegalArgumentException("a reference has no '" + name + "'");
    }
    return id;
  }

  private Object array(Map<?, ?> fields) {
    Class<?> component = COMPONENTS.get(String.valueOf(fields.get("of")));
    if (component == null) {
      throw new IllegalArgumentException(
          "an array cannot be of " + TransferException.quote(fields.get("of")));
    }
    List<?> items = JsonTree.array(fields.get("items"), "an array's items");
    Object array = Array.newInstance(component, items.size());
    for (int i = 0; i < items.size(); i++) {
      Object item = of(items.get(i));
      if (item == null && component.isPrimitive()) {
        throw new IllegalArgumentException("an array of " + component + " cannot hold null");
      }
      Array.set(array, i, item);
    }
    return array;
  }
}
