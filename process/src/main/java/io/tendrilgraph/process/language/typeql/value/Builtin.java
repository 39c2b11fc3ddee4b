package io.tendrilgraph.process.language.typeql.value;

import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** TypeQL's operators and built-in functions. */
public enum Builtin {
  ADD("+", 2),
  SUBTRACT("-", 2),
  MULTIPLY("*", 2),
  DIVIDE("/", 2),
  REMAINDER("%", 2),
  POWER("^", 2),
  NEGATE("-", 1),
  LIST("[...]", Builtin.ANY_NUMBER),
  MEMBER("[i]", 2),
  SLICE("[i..j]", 3),
  ABS("abs", 1),
  CEIL("ceil", 1),
  FLOOR("floor", 1),
  ROUND("round", 1),
  MIN("min", 2),
  MAX("max", 2),
  LEN("len", 1),
  LENGTH("length", 1);

  private static final int ANY_NUMBER = -1;

  private final String spelling;
  private final int operands;

  Builtin(String spelling, int operands) {
    this.spelling = spelling;
    this.operands = operands;
  }

  /** The function of this name, or the operator between two operands. */
  public static @Nullable Builtin spelt(String spelling) {
    for (Builtin each : values()) {
      if (each.spelling.equals(spelling)) {
        return each;
      }
    }
    return null;
  }

  public static List<String> functionNames() {
    return EnumSet.range(ABS, LENGTH).stream().map(Builtin::toString).toList();
  }

  public int operands() {
    return operands;
  }

  @Override
  public String toString() {
    return spelling;
  }
}
