package io.tendrilgraph.process.typeql.match;

import io.tendrilgraph.process.engine.Slot;
import io.tendrilgraph.process.expr.Condition;
import io.tendrilgraph.process.expr.Constant;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.expr.Junction;
import io.tendrilgraph.process.expr.Produces;
import io.tendrilgraph.process.expr.Read;
import io.tendrilgraph.process.language.QueryException;
import io.tendrilgraph.process.typeql.model.Term.Var;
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
        variables.stream().<Condition>map(each -> new Produces(each.read())).toList());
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
    return constant == null ? new Read(slot) : new Constant(constant);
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
