package io.tendrilgraph.process.language.typeql.runtime.pattern;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.runtime.expr.Sortable;
import io.tendrilgraph.process.language.typeql.runtime.expr.Tuple;
import io.tendrilgraph.process.language.typeql.value.Comparison;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.pattern.MatchRules;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
import io.tendrilgraph.process.plan.pattern.TopRows;
import io.tendrilgraph.process.plan.stage.Sort;
import io.tendrilgraph.process.value.Ordering;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** TypeQL's answers are a set, and it compares attributes by value. */
public enum TypeqlMatchRules implements MatchRules {
  INSTANCE;

  /** Comparisons for equality cannot fail, so no error ever shows this. */
  static final Position NO_POSITION = new Position(1, 1);

  @Override
  public Condition equal(Expr found, Expr bound) {
    return Comparison.EQ.between(found, bound, NO_POSITION);
  }

  @Override
  public Expr answerKey(List<PatternVariable> named) {
    return new Tuple.Of(named.stream().map(PatternVariable::read).toList());
  }

  /** A second sort key would need every row too, to be checked for values of different kinds. */
  @Override
  public @Nullable TopRows topRows(IntFunction<@Nullable Stage> following) {
    return following.apply(1) instanceof Sortable check
            && check.keys().size() == 1
            && check.keys().get(0).expr() instanceof SlotRef key
            && following.apply(2) instanceof Sort sort
            && sort.orders().get(0) instanceof Sortable.MissingLast order
        ? new TopRows(key.slot(), order.order() == Ordering.DESCENDING, sort.limit())
        : null;
  }
}
