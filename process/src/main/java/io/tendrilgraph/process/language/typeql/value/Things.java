package io.tendrilgraph.process.language.typeql.value;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.function.TotalFunction;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.Equality;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.PlainValues;
import io.tendrilgraph.process.value.StandardRules;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.MultipleValues;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.jspecify.annotations.Nullable;

/**
 * What a variable can hold: an element, an {@link Attribute}, a value, or nothing. A stored null
 * counts as nothing. An element that has been deleted is held as an object, outside the store.
 */
public final class Things {
  private Things() {}

  /** {@link #valueOf} as an operation. */
  public enum Unwrapping implements TotalFunction {
    VALUE,
    /** As {@link #deepValueOf}. */
    DEEP_VALUE,
    /** With null for a missing value, which a sort would otherwise drop. */
    VALUE_OR_NULL;

    @Override
    public @Nullable Object apply(@Nullable Object[] operands, GraphContext context) {
      if (this == DEEP_VALUE) {
        return deepValueOf(operands[0]);
      }
      return this == VALUE_OR_NULL && operands[0] == Expr.NOTHING
          ? null
          : Things.valueOf(operands[0]);
    }

    @Override
    public String toString() {
      return "value";
    }
  }

  public static boolean isMissing(@Nullable Object thing) {
    return thing == null || thing == Expr.NOTHING;
  }

  /** An attribute's value; anything else as it is. */
  public static @Nullable Object valueOf(@Nullable Object thing) {
    return thing instanceof Attribute attribute ? attribute.value() : thing;
  }

  /** As {@link #valueOf}, also inside lists. */
  public static @Nullable Object deepValueOf(@Nullable Object thing) {
    if (!(thing instanceof List<?> items)) {
      return valueOf(thing);
    }
    List<@Nullable Object> values = new ArrayList<>(items.size());
    items.forEach(item -> values.add(deepValueOf(item)));
    return values;
  }

  /** The members of a list, or of an attribute that holds one; otherwise null. */
  public static @Nullable List<?> members(@Nullable Object thing) {
    Object value = valueOf(thing);
    return value instanceof String || value instanceof Number ? null : PlainValues.items(value);
  }

  /** An element's values under a key, each once. */
  public static List<Object> owned(GraphReader reader, long cell, int key) {
    return each(reader.value(Cells.kind(cell), Cells.ref(cell), key));
  }

  /** The different values in what a reader gives for a key. */
  public static List<Object> each(@Nullable Object found) {
    if (!(found instanceof MultipleValues many)) {
      return found == null || found == GraphReader.ABSENT ? List.of() : List.of(found);
    }
    Set<@Nullable Object> seen = new HashSet<>();
    List<Object> values = new ArrayList<>();
    for (Object value : many.values()) {
      if (value != null && seen.add(Equality.key(value))) {
        values.add(value);
      }
    }
    return values;
  }

  /** Whether a thing is an element, or a list with one at any depth. */
  public static boolean holdsElement(@Nullable Object thing) {
    return thing instanceof List<?> items
        ? items.stream().anyMatch(Things::holdsElement)
        : !(thing instanceof String || thing instanceof Attribute) && thing instanceof Element;
  }

  /** Whether two values are of one kind, and that kind has an order. */
  public static boolean areOrdered(@Nullable Object a, @Nullable Object b) {
    return (a instanceof Number && b instanceof Number)
        || (a instanceof Boolean && b instanceof Boolean)
        || StandardRules.INSTANCE.areComparable(a, b);
  }

  /** The error for a thing of the wrong kind. {@code wanted} is as "abs needs a number". */
  public static QueryException wrongType(String wanted, @Nullable Object found, Position at) {
    return at.invalid("Wrong type: " + wanted + ", not " + describe(found));
  }

  public static String describe(@Nullable Object thing) {
    if (thing instanceof Element element) {
      return (element instanceof Edge ? "the edge " : "the vertex ")
          + Excerpt.of(element.id())
          + " labelled "
          + element.label();
    }
    if (thing instanceof Attribute attribute) {
      return "the attribute " + attribute.key() + " " + Excerpt.of(attribute.value());
    }
    return isMissing(thing) ? "a missing value" : Excerpt.of(deepValueOf(thing));
  }
}
