package io.tendrilgraph.process.language.json.runtime;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.PropertyReader;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.json.value.VirtualFields;
import io.tendrilgraph.process.plan.PropertyRead;
import io.tendrilgraph.process.plan.ScanTarget;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.Ordering;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.process.value.PlainValues;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.process.value.ResolvedName;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.MultipleValues;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A property as a step names it: stored, dotted, or virtual such as {@code $from.name}. */
public record Field(String name, Use use) implements CustomExpr {

  /**
   * How the value is used, which decides the result for a missing property and for a
   * multi-property.
   */
  public enum Use {
    /** Missing gives {@code NOTHING}; a multi-property gives a list. */
    COPIED,
    /** Missing gives null; a multi-property gives a list. */
    VALUE,
    /**
     * Missing gives null; a multi-property stays {@link MultipleValues}, so that a {@link Relation}
     * tests each value.
     */
    TESTED,
    /** Missing gives {@link Ordering#MISSING}; a multi-property gives a list. */
    SORTED
  }

  /** Whether a name can only mean the stored property of that name. */
  public static boolean isPlain(String name) {
    return !name.startsWith("$") && !name.contains(".");
  }

  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    ElementReader field = reader(name);
    boolean ofHit = HitField.isNamed(name);
    boolean plain = !ofHit && isPlain(name);
    Object missing = use == Use.COPIED ? NOTHING : use == Use.SORTED ? Ordering.MISSING : null;
    return new Evaluator.Pure() {
      private @Nullable PropertyReader property;

      @Override
      public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
        return shown(
            ofHit
                ? HitField.read(name, value)
                : cell == Cells.VALUE ? NOTHING : field.read(execution.reader(), cell));
      }

      private @Nullable Object shown(@Nullable Object found) {
        return found == NOTHING ? missing : use == Use.TESTED ? found : PlainValues.ofStored(found);
      }

      @Override
      public void evaluateBatch(Batch rows, Column out) {
        if (property == null) {
          property = new PropertyReader(name, execution);
        }
        if (!plain || !property.read(rows, out)) {
          Evaluator.Pure.super.evaluateBatch(rows, out);
          return;
        }
        for (int row = 0; row < rows.size(); row++) {
          if (!out.isNumber(row)) {
            out.set(row, shown(out.get(row)));
          }
        }
      }
    };
  }

  private static ElementReader reader(String name) {
    for (String end : List.of(VirtualFields.FROM, VirtualFields.TO)) {
      if (name.equals(end) || name.startsWith(end + ".")) {
        ElementReader ofEnd =
            ownField(name.equals(end) ? VirtualFields.ID : name.substring(end.length() + 1));
        boolean isSource = end.equals(VirtualFields.FROM);
        return (reader, cell) -> {
          if (!Cells.isEdge(cell)) {
            return NOTHING;
          }
          long edge = Cells.ref(cell);
          long vertex = isSource ? reader.outVertex(edge) : reader.inVertex(edge);
          return vertex == GraphReader.NONE ? NOTHING : ofEnd.read(reader, vertex);
        };
      }
    }
    return ownField(name);
  }

  private static ElementReader ownField(String name) {
    if (name.equals(VirtualFields.ID)) {
      return (reader, cell) ->
          reader.isLive(Cells.kind(cell), Cells.ref(cell))
              ? reader.id(Cells.kind(cell), Cells.ref(cell))
              : NOTHING;
    }
    if (name.equals(VirtualFields.LABEL)) {
      return (reader, cell) -> {
        int label = reader.label(Cells.kind(cell), Cells.ref(cell));
        return label == GraphReader.UNKNOWN_NAME ? NOTHING : reader.name(label);
      };
    }
    ElementReader exact = stored(name);
    if (!name.contains(".")) {
      return exact;
    }
    String[] keys = name.split("\\.", -1);
    ElementReader outermost = stored(keys[0]);
    return (reader, cell) -> {
      Object found = exact.read(reader, cell);
      return found == NOTHING ? inside(outermost.read(reader, cell), keys) : found;
    };
  }

  private static ElementReader stored(String key) {
    ResolvedName name = new ResolvedName(key);
    return (reader, cell) -> reader.value(Cells.kind(cell), Cells.ref(cell), name.id(reader));
  }

  private static @Nullable Object inside(@Nullable Object outermost, String[] keys) {
    Object found = outermost;
    for (int i = 1; i < keys.length; i++) {
      if (!(found instanceof Map<?, ?> map) || !map.containsKey(keys[i])) {
        return NOTHING;
      }
      found = map.get(keys[i]);
    }
    return found;
  }

  @Override
  public Set<Trait> traits() {
    // A hit's score belongs to its row, and two rows on one element can differ in it.
    return HitField.isNamed(name)
        ? Set.of(Trait.READS_CURRENT, Trait.READS_PATH)
        : Trait.ONLY_CURRENT;
  }

  @Override
  public boolean alwaysGivesResult() {
    return use != Use.COPIED;
  }

  @Override
  public @Nullable PropertyRead propertyRead(ScanTarget target) {
    return target.element() == Current.INSTANCE && isPlain(name)
        ? new PropertyRead(name, alwaysGivesResult())
        : null;
  }

  @Override
  public String toString() {
    return name;
  }

  private interface ElementReader {
    @Nullable Object read(GraphReader reader, long cell);
  }
}
