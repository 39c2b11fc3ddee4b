package io.tendrilgraph.process.language.typeql.runtime.pattern;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.value.Comparison;
import io.tendrilgraph.process.language.typeql.value.Tuple;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.pattern.MatchRules;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
import java.util.List;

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
}
