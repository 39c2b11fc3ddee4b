package io.tendrilgraph.process.language.surrealql.runtime.write;

import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.surrealql.syntax.Statement;
import io.tendrilgraph.process.language.surrealql.value.None;
import io.tendrilgraph.process.language.surrealql.value.Records;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.PathNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Creates, updates or deletes the current row's record. The shared write stages compute all their
 * values first, whereas here each record is written before the next is read, so later rows see it.
 *
 * @param edits each gives the record's next state from the one that it stands on; null to delete
 */
public record WriteRecord(
    @Nullable List<Expr> edits, FieldDefinitions definitions, Statement.Gives gives, Position at)
    implements CustomExpr {
  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Records records = new Records(execution);
    RecordWriter writer = new RecordWriter(execution, definitions, at);
    Evaluator[] evaluators = scope.compileAll(edits == null ? List.of() : edits);
    return (cell, value, path) -> {
      UnaryOperator<Map<?, ?>> edited = first -> edit(first, evaluators, path);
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
        writer.delete(cell);
      }
      return switch (gives) {
        case NOTHING -> NOTHING;
        case BEFORE -> before;
        case AFTER -> records.load(new ElementRef(written));
      };
    };
  }

  private static Map<?, ?> edit(Map<?, ?> first, Evaluator[] evaluators, @Nullable PathNode path) {
    Map<?, ?> state = first;
    for (Evaluator evaluator : evaluators) {
      state = (Map<?, ?>) Objects.requireNonNull(evaluator.evaluate(Cells.VALUE, state, path));
    }
    return state;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.WRITING;
  }

  @Override
  public String toString() {
    return edits == null ? "delete" : "write" + edits;
  }
}
