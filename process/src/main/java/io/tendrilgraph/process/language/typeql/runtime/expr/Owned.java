package io.tendrilgraph.process.language.typeql.runtime.expr;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.CustomCondition;
import io.tendrilgraph.process.exec.operator.CustomStage;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.ExpandingOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.value.Attribute;
import io.tendrilgraph.process.language.typeql.value.Comparison;
import io.tendrilgraph.process.language.typeql.value.Things;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.process.value.ResolvedName;
import io.tendrilgraph.store.read.GraphReader;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Some of an element's attributes.
 *
 * @param key null for all keys
 */
public record Owned(@Nullable String key, boolean onlyLists) implements Serializable {
  /** Moves each row to these attributes of an element, each under {@code shownKey} if given. */
  public Stage each(Expr owner, @Nullable String shownKey) {
    return new Each(this, owner, shownKey);
  }

  /** Holds if one of them passes. With no key, an attribute to compare with brings its own. */
  public Condition any(Expr owner, Comparison comparison, Expr operand, Position at) {
    return new Any(this, owner, comparison, operand, at);
  }

  @Override
  public String toString() {
    return Objects.toString(key, "*") + (onlyLists ? "[]" : "");
  }

  private interface Visitor {
    /** Returns whether to stop. */
    boolean visit(String key, Object value);
  }

  private final class Reader {
    private final Execution execution;
    private final Evaluator ownerOf;
    private final @Nullable ResolvedName name = key == null ? null : new ResolvedName(key);

    Reader(Expr owner, Scope scope) {
      execution = scope.execution();
      ownerOf = scope.compile(owner);
    }

    /** Returns whether the visitor stopped. */
    boolean visit(long cell, @Nullable Object value, @Nullable PathNode path, Visitor visitor) {
      long element = execution.cellOf(ownerOf.evaluate(cell, value, path));
      if (element == Cells.VALUE) {
        return false;
      }
      GraphReader reader = execution.reader();
      if (name != null) {
        return visit(name.text(), Things.owned(reader, element, name.id(reader)), visitor);
      }
      for (int id : reader.keys(Cells.kind(element), Cells.ref(element))) {
        if (visit(reader.name(id), Things.owned(reader, element, id), visitor)) {
          return true;
        }
      }
      return false;
    }

    private boolean visit(String under, List<Object> values, Visitor visitor) {
      for (int i = 0; i < values.size(); i++) {
        Object value = values.get(i);
        if ((!onlyLists || Things.members(value) != null) && visitor.visit(under, value)) {
          return true;
        }
      }
      return false;
    }
  }

  private record Each(Owned owned, Expr owner, @Nullable String shownKey) implements CustomStage {
    @Override
    public Operator open(Operator input, Scope scope, Demand demand) {
      Reader reader = owned.new Reader(owner, scope);
      return new ExpandingOperator(input, scope.execution(), demand) {
        @Override
        protected boolean expand(Batch out) {
          return reader.visit(
              input.cell(),
              input.value(),
              input.path(),
              (key, value) -> {
                Attribute found = new Attribute(shownKey == null ? key : shownKey, value);
                out.add(Cells.VALUE, found, input.bulk(), input.path());
                return false;
              });
        }
      };
    }

    @Override
    public boolean moves() {
      return true;
    }

    @Override
    public String toString() {
      return "attributes(" + owner + "." + owned + ")";
    }
  }

  private record Any(Owned owned, Expr owner, Comparison comparison, Expr operand, Position at)
      implements CustomCondition {
    @Override
    public RowTest compile(Scope scope) {
      Reader reader = owned.new Reader(owner, scope);
      Evaluator operandOf = scope.compile(operand);
      ScalarFunction test = comparison.function(at);
      return (cell, value, path) -> {
        Object other = operandOf.evaluate(cell, value, path);
        String only =
            owned.key == null && other instanceof Attribute attribute ? attribute.key() : null;
        return reader.visit(
            cell,
            value,
            path,
            (key, found) ->
                (only == null || only.equals(key))
                    && Objects.equals(
                        test.apply(new Object[] {found, other}, scope.execution()), true));
      };
    }

    @Override
    public String toString() {
      return owner + "." + owned + " " + comparison + " " + operand;
    }
  }
}
