package io.tendrilgraph.process.plan.pattern;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.SlotRef;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A variable of a pattern. It is told from others by identity, and rows keep its value in a slot.
 * Sets of variables are {@link BitSet}s of their numbers.
 */
public class PatternVariable {
  private final int number;
  private final Slot slot;
  private final boolean named;
  private final @Nullable Object constant;

  /**
   * A variable that the rows give a value.
   *
   * @param number small, and different for each variable of the query
   * @param named whether it is part of the answer; if not, it is enough that some value fits
   */
  public PatternVariable(int number, Slot slot, boolean named) {
    this(number, slot, named, null);
  }

  /** With a {@code constant}, the variable has that value in every row, and counts as bound. */
  public PatternVariable(int number, Slot slot, boolean named, @Nullable Object constant) {
    this.number = number;
    this.slot = slot;
    this.named = named;
    this.constant = constant;
  }

  public final int number() {
    return number;
  }

  public final Slot slot() {
    return slot;
  }

  public final boolean isNamed() {
    return named;
  }

  public final boolean isConstant() {
    return constant != null;
  }

  public final Expr read() {
    return constant == null ? new SlotRef(slot) : new Constant(constant);
  }

  public final boolean isIn(BitSet bound) {
    return constant != null || bound.get(number);
  }

  /** The first of some variables that is not bound, or null if all are. */
  public static @Nullable PatternVariable firstUnbound(
      List<? extends PatternVariable> variables, BitSet bound) {
    for (int i = 0; i < variables.size(); i++) {
      if (!variables.get(i).isIn(bound)) {
        return variables.get(i);
      }
    }
    return null;
  }

  public static BitSet setOf(List<? extends PatternVariable> variables) {
    BitSet set = new BitSet();
    for (int i = 0; i < variables.size(); i++) {
      set.set(variables.get(i).number());
    }
    return set;
  }

  public static List<PatternVariable> concat(
      List<? extends PatternVariable> first, List<? extends PatternVariable> second) {
    List<PatternVariable> all = new ArrayList<>(first.size() + second.size());
    all.addAll(first);
    all.addAll(second);
    return all;
  }

  @Override
  public String toString() {
    return slot.toString();
  }
}
