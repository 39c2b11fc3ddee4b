package io.tendrilgraph.process.language.helixql.runtime;

import io.tendrilgraph.process.exec.eval.FieldEvaluator;
import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.PropertyRead;
import io.tendrilgraph.process.plan.ScanTarget;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PlainValues;
import io.tendrilgraph.process.value.ResolvedName;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A field of an element or an object; nothing if it has none.
 *
 * @param apart whether a multi-property stays as it is stored, for a test of each of its values,
 *     rather than becoming a list
 */
public record Field(Expr target, String name, boolean apart) implements CustomExpr {
  public static final String ID = "id";
  static final String FROM = "from";
  static final String TO = "to";
  private static final String LABEL = "label";

  public Field(Expr target, String name) {
    this(target, name, false);
  }

  /**
   * Whether the name is of a field that every element of the kind has, and that hides any property.
   */
  public static boolean isBuiltIn(ElementKind kind, String name) {
    return name.equals(ID) || (kind == ElementKind.EDGE && (name.equals(FROM) || name.equals(TO)));
  }

  /** Whether the field is just the property of its name. */
  public static boolean isStored(ElementKind kind, String name) {
    return !isBuiltIn(kind, name) && !name.equals(LABEL);
  }

  static String builtIn(GraphReader reader, ElementKind kind, long ref, String name) {
    Object id =
        name.equals(ID)
            ? reader.id(kind, ref)
            : reader.id(
                ElementKind.VERTEX,
                name.equals(FROM) ? reader.outVertex(ref) : reader.inVertex(ref));
    return id.toString();
  }

  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();

    ResolvedName key = new ResolvedName(name);
    boolean isPlain = isStored(ElementKind.EDGE, name);
    return new FieldEvaluator(scope.compile(target), isPlain ? name : null, execution) {
      @Override
      protected @Nullable Object read(@Nullable Object found) {
        long element = execution.cellOf(found);
        if (element == Cells.VALUE) {
          return found instanceof Map<?, ?> object && object.containsKey(name)
              ? object.get(name)
              : NOTHING;
        }
        GraphReader reader = execution.reader();
        ElementKind kind = Cells.kind(element);
        if (!isPlain && isBuiltIn(kind, name)) {
          return builtIn(reader, kind, Cells.ref(element), name);
        }
        Object stored = reader.value(kind, Cells.ref(element), key.id(reader));
        if (stored == NOTHING && name.equals(LABEL)) {
          return reader.name(reader.label(kind, Cells.ref(element)));
        }
        return convert(stored);
      }

      @Override
      protected @Nullable Object convert(@Nullable Object stored) {
        return apart ? stored : PlainValues.ofStored(stored);
      }
    };
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public @Nullable PropertyRead propertyRead(ScanTarget scanned) {
    ElementKind kind =
        scanned.kinds().contains(ElementKind.EDGE) ? ElementKind.EDGE : ElementKind.VERTEX;
    return target.equals(scanned.element()) && isStored(kind, name)
        ? new PropertyRead(name, /* givesMissing= */ false)
        : null;
  }

  @Override
  public String toString() {
    return target + "." + name;
  }
}
