package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.PlanNode;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.expr.Condition;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.expr.Junction;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.value.Narrowing;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.read.Refs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Moves each row to the elements of a label, kind by kind. Clues computed from the row let ids and
 * indexes leave out elements that are sure to fail the filter which must follow.
 *
 * @param label null for any
 */
public record Seek(List<ElementKind> kinds, @Nullable String label, List<Clue> clues)
    implements Stage {
  public static final List<ElementKind> BOTH_KINDS = List.of(ElementKind.VERTEX, ElementKind.EDGE);

  /** Something that is known of the elements sought. */
  public interface Clue extends PlanNode {
    Expr operand();

    /**
     * A condition on an id or a property, or null if this operand tells nothing. It only picks
     * candidates, and is never tested.
     */
    @Nullable Condition given(@Nullable Object operand);

    @Override
    default List<Expr> parts() {
      return List.of(operand());
    }
  }

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Expr.Evaluator[] operands = new Expr.Evaluator[clues.size()];
    Arrays.setAll(operands, i -> clues.get(i).operand().compile(scope));
    return new ExpandingOperator(input, scope.execution(), demand) {
      private final Refs run = new Refs();
      private Condition known = Junction.ALWAYS;
      private @Nullable RefCursor cursor;
      private int kind;

      @Override
      protected void begin() {
        List<Condition> conditions = new ArrayList<>();
        if (label != null) {
          conditions.add(Narrowing.label(label));
        }
        for (int i = 0; i < operands.length; i++) {
          Condition condition =
              clues.get(i).given(operands[i].evaluate(input.cell(), input.value(), input.trail()));
          if (condition != null) {
            conditions.add(condition);
          }
        }
        known = Junction.allOf(conditions);
        cursor = null;
        kind = 0;
      }

      @Override
      protected boolean expand(Rows out) {
        execution.poll();
        if (cursor == null) {
          cursor = candidates(kinds.get(kind), known, execution);
        }
        run.clear();
        boolean more = cursor.next(execution.reader(), run);
        execution.addMoved(out, kinds.get(kind), run, input.bulk(), input.trail());
        if (!more) {
          cursor = null;
          kind++;
        }
        return kind < kinds.size();
      }
    };
  }

  private RefCursor candidates(ElementKind kind, Condition known, Execution execution) {
    int labelId = label == null ? GraphReader.ANY : execution.reader().nameId(label);
    if (labelId == GraphReader.UNKNOWN_NAME || execution.reader().estimate(kind, labelId) == 0) {
      return (reader, out) -> false;
    }
    Candidates candidates = new Candidates(new Scan(kind, null, known));
    RefCursor cursor = candidates.open(execution);
    return label != null && candidates.areById() ? candidates.ofLabel(cursor, labelId) : cursor;
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public List<Clue> parts() {
    return clues;
  }

  @Override
  public String toString() {
    return "seek("
        + (kinds.size() == 1 ? kinds.get(0).name().toLowerCase(Locale.ROOT) + "," : "")
        + Objects.toString(label, "*")
        + (clues.isEmpty() ? "" : "," + clues)
        + ")";
  }
}
