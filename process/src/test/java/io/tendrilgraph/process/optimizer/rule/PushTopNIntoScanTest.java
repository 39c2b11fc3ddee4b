package io.tendrilgraph.process.optimizer.rule;

import static io.tendrilgraph.process.optimizer.rule.Comparisons.ALL;

import io.tendrilgraph.process.optimizer.rule.Comparisons.NumberOf;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.ByKey;
import io.tendrilgraph.process.plan.expr.ByToken;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.expr.Token;
import io.tendrilgraph.process.plan.stage.Assign;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.Seek;
import io.tendrilgraph.process.plan.stage.Sort;
import io.tendrilgraph.process.value.Ordering;
import io.tendrilgraph.store.read.ElementKind;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.junit.Test;

public class PushTopNIntoScanTest extends RuleAssert {
  private static final Scan SCAN = new Scan(ElementKind.VERTEX, null, Junction.ALWAYS);
  private static final Expr NUMBER = new NumberOf(Current.INSTANCE);
  private static final Stage TOP = top(NUMBER);

  public PushTopNIntoScanTest() {
    super(new PushTopNIntoScan<>(Scan.class), new PushTopNIntoScan<>(Seek.class));
  }

  private static Stage top(Expr... keys) {
    return new Sort(
        List.of(keys),
        Collections.nCopies(keys.length, Ordering.DESCENDING),
        /* merges= */ false,
        2);
  }

  @Test
  public void tellsAScanOrASeek() {
    Stage gremlin =
        new Sort(
            List.of(new ByKey("n"), new ByToken(Token.ID)),
            List.of(Order.asc, Order.desc),
            /* merges= */ true,
            3);
    assertFires("scan(vertex,first 3 by n asc)." + gremlin, SCAN, gremlin);
    assertFires("seek(vertex,*,first 2 by n desc)." + TOP, ALL, TOP);
  }

  @Test
  public void followsAKeyThroughAVariable() {
    Slot key = new Slot("k", 0);
    Stage sort = top(new SlotRef(key), new SlotRef(key));
    assertFires(
        Tracking.BINDINGS,
        "seek(vertex,*,first 2 by n desc).let($k=current.n)." + sort,
        ALL,
        new Assign(key, NUMBER),
        sort);
  }

  @Test
  public void notWhenRowsCanBeDroppedOrFailBeforeTheSort() {
    assertDoesNotFire(new Filter(numberIs(1)), TOP);
    assertDoesNotFire(DEDUP, TOP);
    assertDoesNotFire(new Assign(new Slot("k", 0), new ByKey("n")), TOP);
  }

  @Test
  public void notWhenALaterKeyCanDropARowOrFail() {
    assertDoesNotFire(top(NUMBER, new ByKey("m")));
    assertDoesNotFire(top(NUMBER, new SlotRef(new Slot("unbound", 0))));
  }

  @Test
  public void notForAPropertyOfSomethingElse() {
    assertDoesNotFire(OUT, TOP);
    assertDoesNotFire(new Project(new Constant(Map.of("n", 1))), top(new ByKey("n")));
  }

  @Test
  public void notWithoutALimitOrAKnownOrder() {
    assertDoesNotFire(new Sort(List.of(NUMBER), List.of(Order.asc), /* merges= */ false));
    assertDoesNotFire(
        new Sort(
            List.of(NUMBER),
            List.of(Comparator.comparingInt(Objects::hashCode)),
            /* merges= */ false,
            2));
  }

  @Test
  public void notForListedIds() {
    assertDoesNotFire(new Scan(ElementKind.VERTEX, List.of(1L), Junction.ALWAYS), TOP);
  }
}
