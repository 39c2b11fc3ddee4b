package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.ByKey;
import io.tendrilgraph.process.plan.expr.ByToken;
import io.tendrilgraph.process.plan.expr.Token;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.Sort;
import io.tendrilgraph.process.plan.stage.TopN;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.jspecify.annotations.Nullable;

/**
 * Tells a scan that only its first rows in the order of a property are used, which a range index
 * can serve. The sort and the limit stay.
 *
 * <pre>
 * scan(vertex).sort(k,top 10)  =>  scan(vertex,first 10 by k).sort(k,top 10)
 * </pre>
 */
public final class PushTopNIntoScan extends Rule<Scan> {
  public PushTopNIntoScan() {
    super(Scan.class);
  }

  @Override
  protected @Nullable Rewrite apply(Scan scan, RewriteContext context) {
    int offset = 1;
    Stage next = context.neighbour(offset);
    while (next != null && next.keepsElements()) {
      next = context.neighbour(++offset);
    }
    if (scan.ids() != null
        || scan.leading() != null
        || !(next instanceof Sort sort)
        || sort.limit() < 1
        || sort.limit() >= Integer.MAX_VALUE) {
      return null;
    }
    return sort.keys().get(0) instanceof ByKey by
            && sort.keys().stream()
                .skip(1)
                .allMatch(key -> key instanceof Token || key instanceof ByToken)
        ? Rewrite.to(
            new Scan(
                scan.kind(),
                null,
                scan.condition(),
                new TopN(
                    by.key(),
                    Order.desc.equals(sort.orders().get(0)),
                    /* sortsMissing= */ false,
                    sort.limit())))
        : null;
  }
}
