package io.tendrilgraph.process.plan.pattern;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** What a language decides about its patterns. */
public interface MatchRules {
  /**
   * Holds when a variable that is bound already agrees with a value found for it. Property values
   * that agree must also be equal for {@link Equality}, by which joins look them up.
   */
  Condition equal(Expr found, Expr bound);

  /**
   * A key that is the same for two rows when they are the same answer, even if some of the
   * variables have no value. Null keeps duplicates: if all the variables are named, there is then a
   * row for each way in which the pattern holds.
   */
  @Nullable Expr answerKey(List<PatternVariable> named);

  /**
   * The first rows that some stages keep of a match's output, or null if they may read any row.
   * Their sort must be stable, and order numbers, strings and dates as a range index does.
   *
   * @param following gives the stage that is so many after the match, from 1; null past the end
   */
  default @Nullable TopRows topRows(IntFunction<@Nullable Stage> following) {
    return null;
  }
}
