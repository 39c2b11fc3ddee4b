package io.tendrilgraph.process.exec.scan;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.ExpandingOperator;
import io.tendrilgraph.process.exec.operator.FilterOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.stage.Seek;
import io.tendrilgraph.process.plan.stage.TopN;
import io.tendrilgraph.store.read.ElementKind;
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
  private final CandidateTest test;
  private final Refs run = new Refs();

  /** What the predicates say for the current row. */
  private final List<Condition> known = new ArrayList<>();

  private @Nullable TopN topN;
  private @Nullable RefCursor cursor;
  private int kind;

  private SeekOperator(Seek seek, Operator input, Scope scope, Demand demand) {
    super(input, scope.execution(), demand);
    this.seek = seek;
    operands = new Evaluator[seek.predicates().size()];
    Arrays.setAll(operands, i -> scope.compile(seek.predicates().get(i).operand()));
    test = new CandidateTest(seek.condition(), execution);
  }

  static Operator open(Seek seek, Operator input, Scope scope, Demand demand) {
    Operator source = new SeekOperator(seek, input, scope, demand);
    return seek.condition().equals(Junction.ALWAYS)
        ? source
        : FilterOperator.open(seek.condition(), source, scope, demand);
  }

  @Override
  protected void begin() {
    known.clear();
    topN = seek.topN();
    cursor = null;
    kind = 0;
    try {
      for (int i = 0; i < operands.length; i++) {
        Condition condition =
            seek.predicates()
                .get(i)
                .given(operands[i].evaluate(input.cell(), input.value(), input.path()));
        if (condition != null) {
          known.add(condition);
        }
      }
    } catch (QueryException failure) {
      if (seek.condition().equals(Junction.ALWAYS)) {
        throw failure;
      }
      // The condition raises it again if any element gets that far, so no index may hide one.
      known.clear();
      topN = null;
    }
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
    AccessPlanner access = new AccessPlanner(ofKind, null, seek.label(), known, topN);
    return access.findsNothing(execution.reader())
        ? (reader, out) -> false
        : access.open(execution, ref -> test.passes(ofKind, ref, input.path()));
  }
}
