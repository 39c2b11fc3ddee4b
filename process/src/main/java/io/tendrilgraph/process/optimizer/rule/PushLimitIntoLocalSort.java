package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.function.UnaryFunction;
import io.tendrilgraph.process.function.gremlin.ColumnFunction;
import io.tendrilgraph.process.function.gremlin.LocalRange;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.SortedItems;
import io.tendrilgraph.process.plan.expr.UnaryCall;
import io.tendrilgraph.process.plan.stage.Project;
import org.jspecify.annotations.Nullable;

/**
 * Tells the sort of a list or a map how many of its items are read. The range stays.
 *
 * <pre>
 * move(sort(local,k)).move(range(local,0,5))  =>  move(sort(local,k,top 5)).move(range(local,0,5))
 * </pre>
 */
public final class PushLimitIntoLocalSort extends Rule<Project> {
  public PushLimitIntoLocalSort() {
    super(Project.class);
  }

  @Override
  protected @Nullable Rewrite apply(Project project, RewriteContext context) {
    // A path would hold all the sorted items.
    if (!(project.expr() instanceof SortedItems sort) || context.tracking() == Tracking.PATH) {
      return null;
    }
    int next = 1;
    // The first keys or values of a map are those of its first entries.
    if (functionOf(context.neighbour(next)) instanceof ColumnFunction) {
      next++;
    }
    long limit = itemsRead(context.neighbour(next));
    return limit < sort.limit()
        ? Rewrite.to(new Project(new SortedItems(sort.keys(), sort.orders(), limit)))
        : null;
  }

  /** How many of the first items of a list or a map a stage may read. */
  static long itemsRead(@Nullable Stage stage) {
    return functionOf(stage) instanceof LocalRange range && range.high() >= 0
        ? range.high()
        : SortedItems.UNLIMITED;
  }

  private static @Nullable UnaryFunction functionOf(@Nullable Stage stage) {
    return stage instanceof Project project && project.expr() instanceof UnaryCall call
        ? call.function()
        : null;
  }
}
