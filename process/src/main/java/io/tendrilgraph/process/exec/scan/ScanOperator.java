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
import io.tendrilgraph.process.plan.stage.ScanPart;
import io.tendrilgraph.process.value.Bulks;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.read.Refs;
import java.util.Objects;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Moves each row to the candidates of a {@link Scan}. */
final class ScanOperator extends ExpandingOperator {
  private final ElementKind kind;
  private final AccessPlanner access;
  private final @Nullable ScanPart part;
  private final CandidateTest test;
  private final Refs run = new Refs();
  private @Nullable RefCursor cursor;

  private ScanOperator(
      Scan scan,
      @Nullable ScanPart part,
      AccessPlanner access,
      Operator input,
      Scope scope,
      Demand demand) {
    super(input, scope.execution(), demand);
    kind = scan.kind();
    this.access = access;
    this.part = part;
    test = new CandidateTest(scan.condition(), execution);
  }

  static Operator open(Scan scan, Operator input, Scope scope, Demand demand) {
    return open(scan, null, input, scope, demand);
  }

  static Operator openPart(ScanPart part, Operator input, Scope scope, Demand demand) {
    return open(part.scan(), part, input, scope, demand);
  }

  /** The scan, and a filter for whatever its candidates are not sure to meet. */
  private static Operator open(
      Scan scan, @Nullable ScanPart part, Operator input, Scope scope, Demand demand) {
    AccessPlanner access = AccessPlanner.of(scan);
    Operator source = new ScanOperator(scan, part, access, input, scope, demand);
    Condition left = access.leftToTest();
    return left.equals(Junction.ALWAYS) ? source : FilterOperator.open(left, source, scope, demand);
  }

  @Override
  protected void begin() {
    LongPredicate passes = ref -> test.passes(kind, ref, null);
    cursor =
        part == null
            ? access.open(execution, passes)
            : access.openPart(execution, passes, part.from(), part.to());
  }

  @Override
  protected boolean expand(Batch out) {
    execution.poll();
    run.clear();
    boolean more = Objects.requireNonNull(cursor).next(execution.reader(), run);
    execution.addMoved(out, kind, run, input.bulk(), input.path());
    return more;
  }

  /** Makes no rows, and reads none if the store knows how many there are. */
  @Override
  public long count() {
    long count = 0;
    while (input.advance()) {
      long known = part == null ? access.knownCount(execution.reader()) : -1;
      count = Bulks.add(count, Bulks.multiply(input.bulk(), known < 0 ? countCandidates() : known));
    }
    return count;
  }

  private long countCandidates() {
    begin();
    long count = 0;
    for (boolean more = true; more; count += run.size()) {
      execution.poll();
      run.clear();
      more = Objects.requireNonNull(cursor).next(execution.reader(), run);
    }
    return count;
  }
}
