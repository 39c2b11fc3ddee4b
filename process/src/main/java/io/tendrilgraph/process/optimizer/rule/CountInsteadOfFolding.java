package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.function.gremlin.LocalFunction;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.UnaryCall;
import io.tendrilgraph.process.plan.stage.Aggregate;
import io.tendrilgraph.process.plan.stage.Count;
import io.tendrilgraph.process.plan.stage.Project;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Counts the rows that would be put in a list only to be counted there.
 *
 * <pre>
 * fold[current].move(count(local))  =>  count
 * </pre>
 */
public final class CountInsteadOfFolding extends Rule<Aggregate> {
  private static final Stage COUNT_ITEMS = new Project(new UnaryCall(LocalFunction.COUNT));

  public CountInsteadOfFolding() {
    super(Aggregate.class);
  }

  @Override
  protected @Nullable Rewrite apply(Aggregate aggregate, RewriteContext context) {
    // A path would hold the list.
    return context.tracking() != Tracking.PATH
            && Aggregate.FOLD.equals(aggregate)
            && COUNT_ITEMS.equals(context.neighbour(1))
        ? new Rewrite(2, List.of(Count.INSTANCE))
        : null;
  }
}
