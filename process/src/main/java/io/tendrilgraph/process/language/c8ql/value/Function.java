package io.tendrilgraph.process.language.c8ql.value;

import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.language.Position;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The functions, each with the fewest and the most arguments that it takes. */
public enum Function {
  ABS(1, 1),
  AVERAGE(1, 1),
  CONCAT(1, Integer.MAX_VALUE),
  CONCAT_SEPARATOR(2, Integer.MAX_VALUE),
  CONTAINS(2, 2),
  COUNT(1, 1),
  /** Gives the address, for the translator to look up. */
  DOCUMENT(1, 1),
  FIRST(1, 1),
  FLATTEN(1, 2),
  HAS(2, 2),
  IS_NULL(1, 1),
  IS_SAME_COLLECTION(2, 2),
  KEEP(2, Integer.MAX_VALUE),
  LAST(1, 1),
  LENGTH(1, 1),
  LOWER(1, 1),
  MAX(1, 1),
  MERGE(1, Integer.MAX_VALUE),
  MIN(1, 1),
  REVERSE(1, 1),
  SORTED(1, 1),
  SUM(1, 1),
  UNIQUE(1, 1),
  UNSET(2, Integer.MAX_VALUE),
  UPPER(1, 1);

  private static final List<String> NAMES = Arrays.stream(values()).map(Function::name).toList();

  private final int fewest;
  private final int most;

  Function(int fewest, int most) {
    this.fewest = fewest;
    this.most = most;
  }

  /** The function of a call with this many arguments. */
  public static Function named(String name, int arguments, Position at) {
    String capitals = name.toUpperCase(Locale.ROOT);
    if (!NAMES.contains(capitals)) {
      throw at.unknown("function", name, NAMES);
    }
    Function function = valueOf(capitals);
    if (arguments < function.fewest || arguments > function.most) {
      throw at.invalid(
          "Wrong number of arguments: "
              + function
              + " takes "
              + function.arity()
              + ", not "
              + arguments);
    }
    return function;
  }

  public ScalarFunction in(Context context, Position at) {
    return new Call(this, context, at);
  }

  private String arity() {
    return fewest + (most == fewest ? "" : most == Integer.MAX_VALUE ? " or more" : " or " + most);
  }
}
