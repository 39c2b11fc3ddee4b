package io.tendrilgraph.process.language.typeql.translate;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.language.typeql.syntax.Term.Var;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A variable of one scope. One that a request's parameter gives a value is a constant. */
final class Variable extends PatternVariable {
  private final Var first;
  private boolean optional;

  /** {@code number} is small, and no other variable of the query has it. */
  Variable(Var first, int number, Slot slot, @Nullable Object constant) {
    super(number, slot, !first.isAnonymous(), constant);
    this.first = first;
    optional = constant == Expr.NOTHING;
  }

  /** The variables of a pattern that this package built. */
  static List<Variable> all(List<PatternVariable> variables) {
    List<Variable> all = new ArrayList<>(variables.size());
    variables.forEach(variable -> all.add((Variable) variable));
    return all;
  }

  static QueryException unbound(Var mention) {
    return mention.at().invalid(mention + " is unbound here");
  }

  /** Holds for a row that lacks none of some variables. */
  static Condition allPresent(List<Variable> variables) {
    return Junction.allOf(
        variables.stream().<Condition>map(each -> new HasResult(each.read())).toList());
  }

  /** Its first mention. */
  Var first() {
    return first;
  }

  /** Whether a row can lack it. */
  boolean isOptional() {
    return optional;
  }

  void makeOptional() {
    optional = true;
  }
}
