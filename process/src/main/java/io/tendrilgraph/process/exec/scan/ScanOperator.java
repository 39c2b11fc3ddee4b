package io.tendrilgraph.process.exec.scan;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.ExpandingOperator;
import io.tendrilgraph.process.exec.operator.FilterOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.read.Refs;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Moves each row to the candidates of a {@link Scan}. */
final class ScanOperator extends ExpandingOperator {
  private final ElementKind kind;
  private final AccessPlanner access;
  private final CandidateTest test;
  private final Refs run = new Refs();
  private @Nullable RefCursor cursor;

  private ScanOperator(
      Scan scan, AccessPlanner access, Operator input, Scope scope, Demand demand) {
    super(input, scope.execution(), demand);
    kind = scan.kind();
    this.access = access;
    test = new CandidateTest(scan.condition(), execution);
  }

  /** The scan, and a filter for whatever its candidates are not sure to meet. */
  static Operator open(Scan scan, Operator input, Scope scope, Demand demand) {
    AccessPlanner access = AccessPlanner.of(scan);
    Operator source = new ScanOperator(scan, access, input, scope, demand);
    Condition left = access.leftToTest();
    return left.equals(Junction.ALWAYS) ? source : FilterOperator.open(left, source, scope, demand);
  }

  @Override
  protected void begin() {
    cursor = access.open(execution, ref -> test.passes(kind, ref, null));
  }

  @Override
  protected boolean expand(Batch out) {
    execution.poll();
    run.clear();
    boolean more = Objects.requireNonNull(cursor).next(execution.reader(), run);
    execution.addMoved(out, kind, run, input.bulk(), input.path());
    return more;
  }
}
