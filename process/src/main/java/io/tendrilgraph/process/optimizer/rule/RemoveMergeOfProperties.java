package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.expr.PropertyPart;
import io.tendrilgraph.process.plan.stage.BindLabels;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.MergeRows;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Properties;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.SingleRow;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Drops a merge of property objects, which costs more than it can save, if no two are equal or if
 * their order is free.
 *
 * <pre>
 * start.scan(vertex).properties[].merge  =>  start.scan(vertex).properties[]
 * </pre>
 */
public final class RemoveMergeOfProperties extends Rule<Properties> {
  public RemoveMergeOfProperties() {
    super(Properties.class);
  }

  @Override
  protected @Nullable Rewrite apply(Properties stage, RewriteContext context) {
    if (!(context.neighbour(1) instanceof MergeRows)) {
      return null;
    }
    // Equal properties of different edges merge, and element() could tell which one was kept.
    boolean onlyPartIsRead =
        context.neighbour(2) instanceof Project move
            && (move.expr() == PropertyPart.KEY || move.expr() == PropertyPart.VALUE);
    return (onlyPartIsRead && !context.usageOfNext().demand().ordered())
            || followsDistinctVertices(context)
        ? new Rewrite(2, List.of(stage))
        : null;
  }

  private static boolean followsDistinctVertices(RewriteContext context) {
    int offset = -1;
    while (context.neighbour(offset) instanceof Filter
        || context.neighbour(offset) instanceof BindLabels) {
      offset--;
    }
    return context.neighbour(offset) instanceof Scan scan
        && scan.kind() == ElementKind.VERTEX
        && scan.ids() == null
        && context.neighbour(offset - 1) == SingleRow.INSTANCE;
  }
}
