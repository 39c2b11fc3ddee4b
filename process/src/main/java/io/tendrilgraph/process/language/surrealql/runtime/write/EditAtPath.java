package io.tendrilgraph.process.language.surrealql.runtime.write;

import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.IdiomContext;
import io.tendrilgraph.process.language.surrealql.syntax.Statement;
import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.None;
import io.tendrilgraph.process.language.surrealql.value.Records;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.Numbers;
import io.tendrilgraph.process.value.PathNode;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a value, edited at each position that a path matches. The path goes through arrays and
 * objects, but not through links.
 *
 * @param operand evaluated for the current row, as the indexes are
 */
public record EditAtPath(
    Expr target, List<Segment> path, Statement.Verb verb, Expr operand, Position at)
    implements CustomExpr {
  /** The kinds of part that such a path has. */
  public enum Kind {
    KEY,
    INDEX,
    LAST,
    ALL,
    WHERE
  }

  /** A part, with its key, index or condition. */
  public record Segment(Kind kind, Expr expr) implements PlanNode {
    @Override
    public Set<Trait> traits() {
      return Trait.NONE;
    }

    @Override
    public String toString() {
      return kind == Kind.LAST ? "$" : kind == Kind.ALL ? "*" : expr.toString();
    }
  }

  /** Marks an array item or a field that is to be removed. */
  private static final Object REMOVED = new Object();

  @Override
  public Evaluator compile(Scope scope) {
    Records records = new Records(scope.execution());
    Evaluator targetOf = scope.compile(target);
    Evaluator operandOf = scope.compile(operand);
    Evaluator[] segments = scope.compileAll(path.stream().map(Segment::expr).toList());
    return (cell, value, rowPath) -> {
      @Nullable Object[] keys = new Object[segments.length];
      for (int i = 0; i < segments.length; i++) {
        keys[i] =
            path.get(i).kind() == Kind.WHERE ? null : segments[i].evaluate(cell, value, rowPath);
      }
      Object given = operandOf.evaluate(cell, value, rowPath);
      Object changed =
          new Pass(records, segments, keys, given, rowPath)
              .change(targetOf.evaluate(cell, value, rowPath), 0);
      records.requireRoom(HeapSize.asItem(changed));
      return changed;
    };
  }

  private final class Pass {
    private final Records records;
    private final Evaluator[] segments;
    private final @Nullable Object[] keys;
    private final @Nullable Object given;
    private final @Nullable PathNode rowPath;

    Pass(
        Records records,
        Evaluator[] segments,
        @Nullable Object[] keys,
        @Nullable Object given,
        @Nullable PathNode rowPath) {
      this.records = records;
      this.segments = segments;
      this.keys = keys;
      this.given = given;
      this.rowPath = rowPath;
    }

    @Nullable Object change(@Nullable Object value, int place) {
      Interruption.poll();
      if (place == path.size()) {
        return verb == Statement.Verb.UNSET
            ? REMOVED
            : Edits.apply(verb, value, given, records, at);
      }
      if (value instanceof List<?> items) {
        List<@Nullable Object> changed = inArray(items, place);
        changed.removeIf(item -> item == REMOVED);
        return changed;
      }
      if (value instanceof Map<?, ?> object) {
        return inObject(object, place);
      }
      if (Data.isNothing(value) && keys[place] instanceof String) {
        Map<?, ?> made = inObject(Map.of(), place);
        return made.isEmpty() ? value : made;
      }
      return value;
    }

    private Map<?, ?> inObject(Map<?, ?> object, int place) {
      Map<String, @Nullable Object> copy = Data.copy(object);
      List<String> chosen =
          keys[place] instanceof String key
              ? List.of(key)
              : path.get(place).kind() == Kind.ALL ? List.copyOf(copy.keySet()) : List.of();
      for (String key : chosen) {
        Object changed = change(Data.field(object, key), place + 1);
        boolean isLast = place + 1 == path.size();
        if (changed == REMOVED || (changed == None.NONE && (isLast || !object.containsKey(key)))) {
          copy.remove(key);
        } else {
          copy.put(key, changed);
        }
      }
      return copy;
    }

    /** The result has an item, perhaps {@link #REMOVED}, for each that was there. */
    private List<@Nullable Object> inArray(List<?> items, int place) {
      Kind kind = path.get(place).kind();
      if (kind == Kind.KEY || kind == Kind.ALL) {
        return Data.map(items, item -> change(item, kind == Kind.KEY ? place : place + 1));
      }
      if (kind == Kind.WHERE) {
        return inMatches(items, place);
      }
      List<@Nullable Object> copy = new ArrayList<>(items);
      Long index = kind == Kind.LAST ? Long.valueOf(items.size() - 1L) : Numbers.whole(keys[place]);
      if (index != null && index >= 0 && index < items.size()) {
        copy.set(index.intValue(), change(items.get(index.intValue()), place + 1));
      }
      return copy;
    }

    private List<@Nullable Object> inMatches(List<?> items, int place) {
      IntArrayList places = new IntArrayList();
      List<@Nullable Object> matches = new ArrayList<>();
      for (int i = 0; i < items.size(); i++) {
        if (Data.isTrue(IdiomContext.evaluateOn(records, segments[place], items.get(i), rowPath))) {
          places.add(i);
          matches.add(items.get(i));
        }
      }
      List<?> changed =
          place + 1 < path.size()
              ? inArray(matches, place + 1)
              : Data.map(matches, item -> change(item, place + 1));
      List<@Nullable Object> copy = new ArrayList<>(items);
      for (int i = 0; i < places.size(); i++) {
        copy.set(places.getInt(i), changed.get(i));
      }
      return copy;
    }
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.MAY_FAIL);
  }

  @Override
  public String toString() {
    return verb.name().toLowerCase(Locale.ROOT)
        + "("
        + target
        + ","
        + path
        + (verb == Statement.Verb.UNSET ? "" : "," + operand)
        + ")";
  }
}
