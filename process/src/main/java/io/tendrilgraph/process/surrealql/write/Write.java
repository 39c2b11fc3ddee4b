package io.tendrilgraph.process.surrealql.write;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.ElementRef;
import io.tendrilgraph.process.row.Trail;
import io.tendrilgraph.process.surrealql.syntax.Statement;
import io.tendrilgraph.process.surrealql.value.None;
import io.tendrilgraph.process.surrealql.value.Records;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Writes the current row, a {@link NewRecord} or a record, whole before the next is looked at.
 *
 * @param edits each gives the record's next state from the one that it stands on; null to delete
 */
public record Write(
    @Nullable List<Expr> edits, Definitions definitions, Statement.Gives gives, Position at)
    implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Records records = new Records(execution);
    RecordWriter writer = new RecordWriter(execution, definitions, at);
    Evaluator[] evaluators = Expr.compileAll(parts(), scope);
    return (cell, value, trail) -> {
      execution.poll();
      UnaryOperator<Map<?, ?>> edited = first -> edit(first, evaluators, trail);
      Object before = None.NONE;
      long written = cell;
      if (value instanceof NewRecord fresh) {
        written = writer.create(fresh, edited);
      } else if (records.find(Cells.result(cell, value)) == Records.MISSING) {
        return NOTHING;
      } else if (edits != null) {
        Map<?, ?> old = records.object(cell);
        writer.update(cell, old, edited);
        before = old;
      } else {
        before = gives == Statement.Gives.BEFORE ? records.named(records.object(cell)) : before;
        execution.element(cell).remove();
      }
      return switch (gives) {
        case NOTHING -> NOTHING;
        case BEFORE -> before;
        case AFTER -> records.load(new ElementRef(written));
      };
    };
  }

  private static Map<?, ?> edit(Map<?, ?> first, Evaluator[] evaluators, @Nullable Trail trail) {
    Map<?, ?> state = first;
    for (Evaluator evaluator : evaluators) {
      state = (Map<?, ?>) Objects.requireNonNull(evaluator.evaluate(Cells.VALUE, state, trail));
    }
    return state;
  }

  @Override
  public List<Expr> parts() {
    return edits == null ? List.of() : edits;
  }

  @Override
  public String toString() {
    return edits == null ? "delete" : "write" + edits;
  }
}
