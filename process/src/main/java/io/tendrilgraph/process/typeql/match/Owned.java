package io.tendrilgraph.process.typeql.match;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Name;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.expr.Condition;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import io.tendrilgraph.process.stage.ExpandingOperator;
import io.tendrilgraph.process.typeql.value.Attribute;
import io.tendrilgraph.process.typeql.value.Comparison;
import io.tendrilgraph.process.typeql.value.Things;
import io.tendrilgraph.store.read.GraphReader;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Some of an element's attributes.
 *
 * @param key null for all keys
 */
public record Owned(@Nullable String key, boolean onlyLists) implements Serializable {
  /** Moves each row to these attributes of an element, each under {@code shownKey} if given. */
  Stage each(Expr owner, @Nullable String shownKey) {
    return new Each(this, owner, shownKey);
  }

  /** Holds if one of them passes. With no key, an attribute to compare with brings its own. */
  Condition any(Expr owner, Comparison comparison, Expr operand, Position at) {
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
    private final Expr.Evaluator ownerOf;
    private final @Nullable Name name = key == null ? null : new Name(key);

    Reader(Expr owner, Scope scope) {
      execution = scope.execution();
      ownerOf = owner.compile(scope);
    }

    /** Returns whether the visitor stopped. */
    boolean visit(long cell, @Nullable Object value, @Nullable Trail trail, Visitor visitor) {
      long element = execution.cellOf(ownerOf.evaluate(cell, value, trail));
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

  private record Each(Owned owned, Expr owner, @Nullable String shownKey) implements Stage {
    @Override
    public Operator open(Operator input, Scope scope, Demand demand) {
      Reader reader = owned.new Reader(owner, scope);
      return new ExpandingOperator(input, scope.execution(), demand) {
        @Override
        protected boolean expand(Rows out) {
          return reader.visit(
              input.cell(),
              input.value(),
              input.trail(),
              (key, value) -> {
                Attribute found = new Attribute(shownKey == null ? key : shownKey, value);
                out.add(Cells.VALUE, found, input.bulk(), input.trail());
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
    public List<Expr> parts() {
      return List.of(owner);
    }

    @Override
    public String toString() {
      return "attributes(" + owner + "." + owned + ")";
    }
  }

  private record Any(Owned owned, Expr owner, Comparison comparison, Expr operand, Position at)
      implements Condition {
    @Override
    public RowTest compile(Scope scope) {
      Reader reader = owned.new Reader(owner, scope);
      Expr.Evaluator operandOf = operand.compile(scope);
      BiPredicate<@Nullable Object, @Nullable Object> test =
          comparison.compile(scope.execution(), at);
      return (cell, value, trail) -> {
        Object other = operandOf.evaluate(cell, value, trail);
        String only =
            owned.key == null && other instanceof Attribute attribute ? attribute.key() : null;
        return reader.visit(
            cell,
            value,
            trail,
            (key, found) -> (only == null || only.equals(key)) && test.test(found, other));
      };
    }

    @Override
    public List<Expr> parts() {
      return List.of(owner, operand);
    }

    @Override
    public String toString() {
      return owner + "." + owned + " " + comparison + " " + operand;
    }
  }
}
