package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.expr.Condition;
import io.tendrilgraph.process.expr.Junction;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.read.Refs;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Moves each row to the elements that meet a condition. It finds them by id, by an index or by
 * label where it can; which, is decided when it runs, and never changes the rows or their order.
 *
 * @param ids the elements to consider, in order, or null for all
 * @param leading lets it leave out rows that the sort and the limit after it would drop
 */
public record Scan(
    ElementKind kind, @Nullable List<?> ids, Condition condition, @Nullable Leading leading)
    implements Stage {
  public Scan(ElementKind kind, @Nullable List<?> ids, Condition condition) {
    this(kind, ids, condition, null);
  }

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Execution execution = scope.execution();
    Candidates candidates = new Candidates(this);
    Operator source =
        new ExpandingOperator(input, execution, demand) {
          private final Refs run = new Refs();
          private @Nullable RefCursor cursor;

          @Override
          protected void begin() {
            cursor = candidates.open(execution);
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
    Condition left = candidates.leftToTest();
    return left.equals(Junction.ALWAYS) ? source : new Filter(left).open(source, scope, demand);
  }

  /** This scan, with a further condition. */
  public Scan where(Condition more) {
    return new Scan(kind, ids, Junction.allOf(List.of(condition, more)));
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public List<Condition> parts() {
    return List.of(condition);
  }

  @Override
  public String toString() {
    return "scan("
        + kind.name().toLowerCase(Locale.ROOT)
        + (ids == null ? "" : "," + ids)
        + (condition.equals(Junction.ALWAYS) ? "" : "," + condition)
        + (leading == null ? "" : "," + leading)
        + ")";
  }
}
