package io.tendrilgraph.process.plan.stage;

import static org.junit.Assert.assertEquals;

import io.tendrilgraph.process.function.gremlin.ColumnFunction;
import io.tendrilgraph.process.function.gremlin.LocalFunction;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Compose;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Exists;
import io.tendrilgraph.process.plan.expr.FirstResult;
import io.tendrilgraph.process.plan.expr.LabelRef;
import io.tendrilgraph.process.plan.expr.PathOf;
import io.tendrilgraph.process.plan.expr.UnaryCall;
import io.tendrilgraph.process.plan.expr.ValueMatches;
import io.tendrilgraph.process.value.GremlinTest;
import io.tendrilgraph.process.value.ValueTest;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.junit.Test;

/** Which children become plain expressions, and so run no plan of their own. */
public class SubqueriesTest {
  private static final Expr VALUES = new UnaryCall(ColumnFunction.VALUES);
  private static final Expr SIZE = new UnaryCall(LocalFunction.COUNT);
  private static final ValueTest MANY = new GremlinTest(P.gt(2));
  private static final Stage IS_MANY = new Filter(new ValueMatches(Current.INSTANCE, MANY));

  @Test
  public void aChainOfExpressionsIsOneExpression() {
    Stage keep = new RetainLabels(Set.of());
    assertEquals(
        Compose.of(new LabelRef("a"), SIZE),
        Subqueries.first(Plan.of(new Project(new LabelRef("a")), keep, new Project(SIZE))));
    assertEquals(
        new ValueMatches(Compose.of(VALUES, SIZE), MANY),
        Subqueries.exists(Plan.of(new Project(VALUES), new Project(SIZE), IS_MANY)));
  }

  @Test
  public void notIfALaterOneReadsThePath() {
    Plan plan = Plan.of(new Project(VALUES), new Project(new PathOf(List.of())));
    assertEquals(new FirstResult(plan), Subqueries.first(plan));
    assertEquals(new Exists(plan), Subqueries.exists(plan));
  }
}
