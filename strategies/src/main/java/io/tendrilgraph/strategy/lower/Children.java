package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.function.gremlin.ColumnFunction;
import io.tendrilgraph.process.function.gremlin.PropertyToken;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.ByKey;
import io.tendrilgraph.process.plan.expr.ByToken;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.DepthReached;
import io.tendrilgraph.process.plan.expr.DrawnItems;
import io.tendrilgraph.process.plan.expr.HasKey;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.Reaches;
import io.tendrilgraph.process.plan.expr.Token;
import io.tendrilgraph.process.plan.expr.UnaryCall;
import io.tendrilgraph.process.plan.stage.BindLabels;
import io.tendrilgraph.process.plan.stage.Coin;
import io.tendrilgraph.process.plan.stage.Sample;
import io.tendrilgraph.process.plan.stage.Shuffle;
import io.tendrilgraph.process.plan.stage.Subqueries;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.AbstractLambdaTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.ColumnTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.ConstantTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.IdentityTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.LoopTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.TokenTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.TrueTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.ValueTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.WhereTraversalStep;
import org.apache.tinkerpop.gremlin.structure.Column;

/** Child traversals as conditions and as expressions. */
final class Children {
  private Children() {}

  /** Whether the child gives anything for a row. */
  static Condition condition(Traversal.Admin<?, ?> child, LoweringContext context) {
    if (child instanceof AbstractLambdaTraversal<?, ?> shortcut) {
      StaysStock.unless(shortcut.getBypassTraversal() == null);
      if (shortcut instanceof LoopTraversal<?> times) {
        return new DepthReached(times.getMaxLoops());
      }
      StaysStock.unless(shortcut instanceof TrueTraversal);
      return Junction.ALWAYS;
    }
    if (child.getEndStep() instanceof WhereTraversalStep.WhereEndStep end) {
      StaysStock.unless(
          child.getStartStep() instanceof WhereTraversalStep.WhereStartStep
              && end.getScopeKeys().size() == 1);
      return new Reaches(
          Lowerings.planBefore(end, context.forLookup()),
          context.required(end.getScopeKeys().iterator().next()));
    }
    Plan plan = Lowerings.plan(child, context.forLookup());
    String key = HasLowering.soleKey(child);
    return key != null ? new HasKey(key) : Subqueries.exists(plan);
  }

  /** The first thing that the child gives for a row. */
  static Expr expr(Traversal.Admin<?, ?> child, LoweringContext context) {
    if (!(child instanceof AbstractLambdaTraversal<?, ?> shortcut)) {
      return Subqueries.first(Lowerings.plan(child, context.forLookup()));
    }
    if (shortcut.getBypassTraversal() != null) {
      return bypassed(shortcut, context);
    }
    if (shortcut instanceof ValueTraversal<?, ?> value && value.getPropertyKey() != null) {
      return new ByKey(value.getPropertyKey());
    }
    if (shortcut instanceof TokenTraversal<?, ?> token && token.getToken() != null) {
      return switch (token.getToken()) {
        case id -> new ByToken(Token.ID);
        case label -> new ByToken(Token.LABEL);
        case key -> new UnaryCall(PropertyToken.KEY);
        case value -> new UnaryCall(PropertyToken.VALUE);
      };
    }
    if (shortcut instanceof ColumnTraversal column && column.getColumn() != null) {
      return new UnaryCall(
          column.getColumn() == Column.keys ? ColumnFunction.KEYS : ColumnFunction.VALUES);
    }
    if (shortcut instanceof ConstantTraversal<?, ?> constant) {
      return context.value(constant.next());
    }
    StaysStock.unless(shortcut instanceof IdentityTraversal);
    return Current.INSTANCE;
  }

  /** A {@code by(key)} to which a strategy has given a traversal to run in its place. */
  private static Expr bypassed(AbstractLambdaTraversal<?, ?> shortcut, LoweringContext context) {
    StaysStock.unless(shortcut instanceof ValueTraversal);
    return expr(shortcut.getBypassTraversal(), context);
  }

  /** A step's {@code by()} modulators, for the row itself. */
  static List<Expr> ring(TraversalParent step, LoweringContext context) {
    List<Expr> ring = new ArrayList<>();
    for (Traversal.Admin<?, ?> child : step.getLocalChildren()) {
      ring.add(expr(child, context));
    }
    return ring;
  }

  /** A step's {@code by()} modulators, for objects that it takes out of the row. */
  static List<Expr> ringForParts(TraversalParent step, LoweringContext context) {
    List<Expr> ring = new ArrayList<>();
    for (Traversal.Admin<?, ?> child : step.getLocalChildren()) {
      ring.add(exprForPart(child, context));
    }
    return ring;
  }

  /** The first thing that the child gives for an object that is taken out of the row. */
  static Expr exprForPart(Traversal.Admin<?, ?> child, LoweringContext context) {
    Set<String> labels = Lowerings.visibleLabels(child.getStartStep());
    if (labels.isEmpty()) {
      return expr(child, context.forNewTraverser());
    }
    // TinkerPop gives the first step's labels to the object that the child starts from, too.
    List<Stage> stages = new ArrayList<>(List.of(new BindLabels(labels, /* justMoved= */ false)));
    stages.addAll(Lowerings.plan(child, context.forNewTraverser()).stages());
    return Subqueries.first(new Plan(stages));
  }

  /**
   * Leaves a step stock if one of these draws a random number or changes anything. For a step whose
   * native form runs its modulators more often than the stock one, or in another order.
   */
  static void requireRepeatable(List<Expr> modulators) {
    for (Expr by : modulators) {
      StaysStock.unless(by.isHarmless() || !(draws(by) || Footprint.of(by).changesAnything()));
    }
  }

  private static boolean draws(Expr by) {
    return by.contains(Sample.class)
        || by.contains(Coin.class)
        || by.contains(Shuffle.class)
        || by.contains(DrawnItems.class);
  }

  /** The modulator whose turn it is. */
  static Expr turn(List<Expr> ring, int turn) {
    return ring.isEmpty() ? Current.INSTANCE : ring.get(turn % ring.size());
  }
}
