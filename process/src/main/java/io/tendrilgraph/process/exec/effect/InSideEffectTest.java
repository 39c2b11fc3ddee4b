package io.tendrilgraph.process.exec.effect;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.effect.InSideEffect;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.GremlinTest;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.structure.RefElement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.tinkerpop.gremlin.process.traversal.Contains;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.step.LambdaHolder;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.BulkSet;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.jspecify.annotations.Nullable;

/** Runs an {@link InSideEffect}: a probe of a ref set or a hash set, wherever that is exact. */
final class InSideEffectTest implements RowTest {
  /** How often a collection is searched through before it is worth indexing as it is. */
  private static final int SEARCHES_BEFORE_INDEX = 8;

  private final String name;
  private final boolean within;
  private final Execution execution;
  private final Aggregation aggregation;

  /** Null for the row's own element or value. */
  private final @Nullable Evaluator item;

  // What is known of the collection that was last searched.
  private @Nullable Collection<?> known;
  private boolean hashed;
  private int knownSize;
  private int searches;
  private @Nullable Predicate<@Nullable Object> index;

  InSideEffectTest(InSideEffect node, Scope scope) {
    name = node.collection().name();
    within = node.within();
    execution = scope.execution();
    aggregation = new Aggregation(name, execution);
    item = node.item() == Current.INSTANCE ? null : scope.compile(node.item());
  }

  @Override
  public boolean test(long cell, @Nullable Object value, @Nullable PathNode path) {
    ElementBag bag = aggregation.bag();
    if (item == null && bag != null && cell != Cells.VALUE) {
      return bag.contains(cell) == within;
    }
    Object result = item == null ? Cells.result(cell, value) : item.evaluate(cell, value, path);
    if (result == Expr.NOTHING) {
      return false;
    }
    if (value instanceof Map<?, ?> map && map.containsKey(name)) {
      return Contains.within.test(execution.object(result), (Collection<?>) map.get(name))
          == within;
    }
    bag = aggregation.bag();
    long resultCell = bag == null ? Cells.VALUE : execution.cellOf(result);
    return ((bag != null && resultCell != Cells.VALUE)
            ? bag.contains(resultCell)
            : contains(execution.sideEffects().get(name), execution.object(result)))
        == within;
  }

  @Override
  public boolean isPure() {
    return item == null || item.isPure();
  }

  @Override
  public void testBatch(Batch rows, boolean[] passed) {
    ElementBag bag = item == null ? aggregation.bag() : null;
    int row = 0;
    for (; bag != null && row < rows.size() && rows.cell(row) != Cells.VALUE; row++) {
      passed[row] = bag.contains(rows.cell(row)) == within;
    }
    for (; row < rows.size(); row++) {
      passed[row] = test(rows, row);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Comparing their items would be another search.
  private boolean contains(Collection<?> items, @Nullable Object wanted) {
    if (items != known) {
      known = items;
      hashed = hashesElements(items);
      knownSize = -1;
    }
    if (hashed && (wanted instanceof String || wanted instanceof RefElement)) {
      return items.contains(wanted);
    }
    if (Aggregation.distinctSize(items) != knownSize) {
      knownSize = Aggregation.distinctSize(items);
      searches = 0;
      index = null;
    }
    Collection<?> distinct = items instanceof BulkSet<?> set ? set.asBulk().keySet() : items;
    if (index == null && ++searches == SEARCHES_BEFORE_INDEX && canOnlyGrow()) {
      index = new GremlinTest(P.within(new ArrayList<Object>(distinct))).compile();
    }
    return index == null ? Contains.within.test(wanted, distinct) : index.test(wanted);
  }

  /** Another graph's element may equal one of ours in Gremlin, by an id of another class. */
  private static boolean hashesElements(Collection<?> items) {
    if (!(items instanceof BulkSet || items instanceof HashSet)) {
      return false;
    }
    for (Object held : items instanceof BulkSet<?> set ? set.asBulk().keySet() : items) {
      if (held instanceof Element && !(held instanceof RefElement)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the collection's size shows every change, as no code of the user's can reach it. */
  private boolean canOnlyGrow() {
    return execution.sideEffects().getReducer(name) instanceof Enum
        && !TraversalHelper.hasStepOfAssignableClassRecursively(
            LambdaHolder.class, execution.query());
  }
}
