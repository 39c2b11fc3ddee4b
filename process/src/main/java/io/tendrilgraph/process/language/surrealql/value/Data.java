package io.tendrilgraph.process.language.surrealql.value;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.Truthy;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.Ordering;
import io.tendrilgraph.process.value.PlainValues;
import io.tendrilgraph.structure.RefElement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.jspecify.annotations.Nullable;

/** What can be said of values without the graph. */
public final class Data {
  private static final Comparator<String> KEY_ORDER = Ordering::byCodePoint;

  private Data() {}

  /** A stored value or a parameter, as a value of the language. */
  public static @Nullable Object of(@Nullable Object given) {
    if (given == null || PlainValues.isScalar(given)) {
      return given;
    }
    if (given instanceof Vertex || given instanceof Edge) {
      return RecordId.of(((Element) given).label(), ((Element) given).id());
    }
    if (given instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> object = newObject();
      map.forEach((key, each) -> object.put(String.valueOf(PlainValues.of(key)), of(each)));
      return object;
    }
    List<?> items = PlainValues.items(PlainValues.ofStored(given));
    return items == null ? given : map(items, Data::of);
  }

  public static Map<String, @Nullable Object> newObject() {
    return new TreeMap<>(KEY_ORDER);
  }

  /** An object that can be changed, with the fields of another. */
  public static Map<String, @Nullable Object> copy(Map<?, ?> object) {
    Map<String, @Nullable Object> copy = newObject();
    object.forEach((key, each) -> copy.put((String) key, each));
    return copy;
  }

  public static @Nullable Object field(Map<?, ?> object, String key) {
    Object value = object.get(key);
    return value != null || object.containsKey(key) ? value : None.NONE;
  }

  /** The item at a place, or NONE. */
  public static @Nullable Object item(List<?> list, long place) {
    return place < 0 || place >= list.size() ? None.NONE : list.get((int) place);
  }

  /** A change to one value. */
  public interface Change {
    @Nullable Object of(@Nullable Object value);
  }

  public static List<@Nullable Object> map(Collection<?> items, Change change) {
    List<@Nullable Object> changed = new ArrayList<>(items.size());
    for (Object item : items) {
      changed.add(change.of(item));
    }
    return changed;
  }

  public static Map<String, @Nullable Object> mapFields(Map<?, ?> object, Change change) {
    Map<String, @Nullable Object> changed = new LinkedHashMap<>(object.size() * 2);
    object.forEach((key, each) -> changed.put((String) key, change.of(each)));
    return changed;
  }

  /** An array's items; anything else counts as one. */
  public static List<?> items(@Nullable Object value) {
    return value instanceof List<?> list ? list : Collections.singletonList(value);
  }

  public static List<@Nullable Object> flatten(List<?> list) {
    List<@Nullable Object> flat = new ArrayList<>(list.size());
    for (Object item : list) {
      if (item instanceof List<?> inner) {
        flat.addAll(inner);
      } else {
        flat.add(item);
      }
    }
    return flat;
  }

  /** A record id has three forms: by name, by its place in the store, and as an element. */
  public static boolean isRecord(@Nullable Object value) {
    return value instanceof ElementRef
        || value instanceof RecordId
        || (!PlainValues.isScalar(value) && value instanceof RefElement);
  }

  /** A record id itself, or that of an object; otherwise NONE. */
  public static Object recordOf(@Nullable Object value) {
    Object id =
        !(value instanceof ElementRef) && value instanceof Map<?, ?> object
            ? object.get("id")
            : value;
    return id != null && isRecord(id) ? id : None.NONE;
  }

  public static boolean isNothing(@Nullable Object value) {
    return value == null || value == None.NONE;
  }

  /** Holds when an expression's result counts as true. */
  public static Condition truthy(Expr expr) {
    return new Truthy(expr, Data::isTrue);
  }

  public static boolean isTrue(@Nullable Object value) {
    if (value instanceof Boolean truth) {
      return truth;
    }
    if (value instanceof Number number) {
      return number.doubleValue() != 0;
    }
    if (value instanceof String text) {
      return !text.isEmpty();
    }
    if (value instanceof List<?> list) {
      return !list.isEmpty();
    }
    return value instanceof Map<?, ?> object ? !object.isEmpty() : !isNothing(value);
  }
}
