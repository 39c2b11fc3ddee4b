package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.expr.Condition;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.expr.Junction;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.value.Narrowing;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.read.Refs;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Moves each row to the elements whose property may equal a value computed from that row, by an
 * index if there is one. Elements with other values come too, so a filter must follow.
 *
 * @param label null for any
 */
public record Lookup(ElementKind kind, @Nullable String label, String key, Expr wanted)
    implements Stage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Expr.Evaluator valueOf = wanted.compile(scope);
    Condition labelled = label == null ? Junction.ALWAYS : Narrowing.label(label);
    return new ExpandingOperator(input, scope.execution(), demand) {
      private final Refs run = new Refs();
      private @Nullable RefCursor cursor;

      @Override
      protected void begin() {
        Object value = valueOf.evaluate(input.cell(), input.value(), input.trail());
        Scan scan = new Scan(kind, null, labelled);
        if (value instanceof String || value instanceof Number || value instanceof Boolean) {
          scan = scan.where(Narrowing.property(key, Relation.EQ, value));
        }
        cursor = new Candidates(scan).open(execution);
      }

      @Override
      protected boolean expand(Rows out) {
        execution.poll();
        run.clear();
        boolean more = Objects.requireNonNull(cursor).next(execution.reader(), run);
        execution.addMoved(out, kind, run, input.bulk(), input.trail());
        return more;
      }
    };
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public List<Expr> parts() {
    return List.of(wanted);
  }

  @Override
  public String toString() {
    return "lookup("
        + kind.name().toLowerCase(Locale.ROOT)
        + ","
        + Objects.toString(label, "*")
        + ","
        + key
        + "="
        + wanted
        + ")";
  }
}
