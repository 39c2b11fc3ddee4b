package io.tendrilgraph.process.language.typeql.match;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.language.typeql.syntax.Term.Var;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.SlotRef;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A variable of one scope. One that a request's parameter gives a value is a constant. */
public final class Variable {
  private final Var first;
  private final int number;
  private final Slot slot;
  private final @Nullable Object constant;
  private boolean optional;

  /** {@code number} is small, and no other variable of the query has it. */
  public Variable(Var first, int number, Slot slot, @Nullable Object constant) {
    this.first = first;
    this.number = number;
    this.slot = slot;
    this.constant = constant;
    optional = constant == Expr.NOTHING;
  }

  public static QueryException unbound(Var mention) {
    return mention.at().invalid(mention + " is unbound here");
  }

  /** Holds for a row that lacks none of some variables. */
  public static Condition allPresent(List<Variable> variables) {
    return Junction.allOf(
        variables.stream().<Condition>map(each -> new HasResult(each.read())).toList());
  }

  /** Where it was first met. */
  public Var first() {
    return first;
  }

  int number() {
    return number;
  }

  public Slot slot() {
    return slot;
  }

  public boolean isNamed() {
    return !first.isAnonymous();
  }

  public boolean isConstant() {
    return constant != null;
  }

  /** Whether a row can lack it. */
  public boolean isOptional() {
    return optional;
  }

  public void makeOptional() {
    optional = true;
  }

  public Expr read() {
    return constant == null ? new SlotRef(slot) : new Constant(constant);
  }

  boolean isIn(BitSet bound) {
    return constant != null || bound.get(number);
  }

  /** The first of some variables that is not bound. */
  static @Nullable Variable firstOutside(BitSet bound, List<Variable> variables) {
    for (int i = 0; i < variables.size(); i++) {
      if (!variables.get(i).isIn(bound)) {
        return variables.get(i);
      }
    }
    return null;
  }

  static BitSet setOf(List<Variable> variables) {
    BitSet set = new BitSet();
    variables.forEach(variable -> set.set(variable.number));
    return set;
  }

  @Override
  public String toString() {
    return first.toString();
  }
}
