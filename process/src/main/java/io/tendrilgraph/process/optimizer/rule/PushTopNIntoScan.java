package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.PropertyRead;
import io.tendrilgraph.process.plan.ScanTarget;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.stage.Assign;
import io.tendrilgraph.process.plan.stage.ElementSource;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Sort;
import io.tendrilgraph.process.plan.stage.TopN;
import io.tendrilgraph.process.value.IndexedOrder;
import io.tendrilgraph.store.search.KeyOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Tells a scan or a seek that only its first rows in the order of a property are used, which a
 * range index can serve. The sort and the limit stay.
 *
 * <pre>
 * scan(vertex).sort(k,top 10)  =>  scan(vertex,first 10 by k).sort(k,top 10)
 * </pre>
 *
 * The index counts the rows that the scan gives, and skips the rest. So nothing up to the sort may
 * drop a row or fail, and neither may the sort's other keys. Filters must have moved into the scan.
 */
public final class PushTopNIntoScan<S extends ElementSource> extends Rule<S> {
  /** Stands for the scanned element in a key that is computed after the rows have left it. */
  private static final Expr SCANNED = new Constant(new Object());

  public PushTopNIntoScan(Class<S> target) {
    super(target);
  }

  @Override
  protected @Nullable Rewrite apply(S source, RewriteContext context) {
    int offset = 1;
    Stage next = context.neighbour(offset);
    while (next != null
        && (next.staysInPlace() ? !(next instanceof Sort) : next instanceof Project)) {
      next = context.neighbour(++offset);
    }
    if (!(next instanceof Sort sort)
        || sort.limit() < 1
        || sort.limit() >= Integer.MAX_VALUE
        || !source.acceptsTopN()) {
      return null;
    }
    List<Stage> between = new ArrayList<>(offset);
    for (int i = 1; i < offset; i++) {
      Stage stage = Objects.requireNonNull(context.neighbour(i));
      if (!stage.keepsEveryRow()) {
        return null;
      }
      between.add(stage);
    }
    TopN topN = topN(sort, between, source);
    return topN == null ? null : Rewrite.to(source.withTopN(topN));
  }

  private static @Nullable TopN topN(Sort sort, List<Stage> between, ElementSource source) {
    IndexedOrder order = IndexedOrder.of(sort.orders().get(0));
    KeyOrder keyOrder = order == null ? null : order.keyOrder();
    PropertyRead read = propertyRead(sort.keys().get(0), between, source);
    if (order == null || keyOrder == null || read == null) {
      return null;
    }
    for (Expr key : sort.keys().subList(1, sort.keys().size())) {
      if (!key.isHarmless() || !(key.givesResultForLiveElement() || isAssigned(key, between))) {
        return null;
      }
    }
    return new TopN(read.key(), order.descending(), keyOrder, read.givesMissing(), sort.limit());
  }

  /** Follows a key back through the stages before the sort, to the property that it reads. */
  private static @Nullable PropertyRead propertyRead(
      Expr sortKey, List<Stage> between, ElementSource source) {
    Expr key = sortKey;
    Expr element = Current.INSTANCE;
    for (int i = between.size() - 1; i >= 0; i--) {
      if (between.get(i) instanceof Project project) {
        if (element == SCANNED) {
          return null;
        }
        element = SCANNED;
        Expr projected = (Expr) Substitution.replace(project.expr(), Current.INSTANCE, SCANNED);
        key = (Expr) Substitution.replace(key, Current.INSTANCE, projected);
      } else if (between.get(i) instanceof Assign assign && reads(key, assign)) {
        key = assign.expr();
        element = Current.INSTANCE;
      }
    }
    return key.propertyRead(new ScanTarget(element, source.kinds(), null));
  }

  private static boolean isAssigned(Expr key, List<Stage> between) {
    return between.stream()
        .anyMatch(
            stage ->
                stage instanceof Assign assign
                    && reads(key, assign)
                    && assign.expr().alwaysGivesResult());
  }

  private static boolean reads(Expr key, Assign assign) {
    return key instanceof SlotRef read && read.slot() == assign.slot();
  }
}
