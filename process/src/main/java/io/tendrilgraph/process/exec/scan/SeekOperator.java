package io.tendrilgraph.process.exec.scan;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.ExpandingOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.expr.IndexConditions;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.Seek;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.read.Refs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Seek}: for each row it computes the predicates' operands, and looks elements up by
 * them.
 */
final class SeekOperator extends ExpandingOperator {
  private final Seek seek;
  private final Evaluator[] operands;
  private final Refs run = new Refs();
  private Condition known = Junction.ALWAYS;
  private @Nullable RefCursor cursor;
  private int kind;

  SeekOperator(Seek seek, Operator input, Scope scope, Demand demand) {
    super(input, scope.execution(), demand);
    this.seek = seek;
    operands = new Evaluator[seek.predicates().size()];
    Arrays.setAll(operands, i -> scope.compile(seek.predicates().get(i).operand()));
  }

  @Override
  protected void begin() {
    List<Condition> conditions = new ArrayList<>();
    if (seek.label() != null) {
      conditions.add(IndexConditions.label(seek.label()));
    }
    for (int i = 0; i < operands.length; i++) {
      Condition condition =
          seek.predicates()
              .get(i)
              .given(operands[i].evaluate(input.cell(), input.value(), input.path()));
      if (condition != null) {
        conditions.add(condition);
      }
    }
    known = Junction.allOf(conditions);
    cursor = null;
    kind = 0;
  }

  @Override
  protected boolean expand(Batch out) {
    execution.poll();
    List<ElementKind> kinds = seek.kinds();
    if (cursor == null) {
      cursor = candidates(kinds.get(kind));
    }
    run.clear();
    boolean more = cursor.next(execution.reader(), run);
    execution.addMoved(out, kinds.get(kind), run, input.bulk(), input.path());
    if (!more) {
      cursor = null;
      kind++;
    }
    return kind < kinds.size();
  }

  private RefCursor candidates(ElementKind ofKind) {
    String label = seek.label();
    int labelId = label == null ? GraphReader.ANY : execution.reader().nameId(label);
    if (labelId == GraphReader.UNKNOWN_NAME || execution.reader().estimate(ofKind, labelId) == 0) {
      return (reader, out) -> false;
    }
    Candidates candidates = new Candidates(new Scan(ofKind, null, known));
    RefCursor found = candidates.open(execution);
    return label != null && candidates.areById() ? candidates.ofLabel(found, labelId) : found;
  }
}
