package io.tendrilgraph.process.function;

import org.jspecify.annotations.Nullable;

/**
 * An argument, or an item of one, is not what a function needs. A language turns this into an error
 * or a warning in its own words. It has no stack trace, since every row may raise one.
 */
public final class WrongArgument extends RuntimeException {
  public static final String STRING = "a string";
  public static final String NUMBER = "a number";
  public static final String INTEGER = "an integer";
  public static final String LIST = "an array";
  public static final String MAP = "an object";
  public static final String NUMBERS_OR_STRINGS = "two numbers or two strings";

  private static final long serialVersionUID = 1L;

  private final int index;
  private final String wanted;
  private final transient @Nullable Object found;

  /**
   * @param index the argument's position, from 0
   * @param wanted a phrase such as {@link #STRING}
   */
  public WrongArgument(int index, String wanted, @Nullable Object found) {
    super(wanted, null, false, false);
    this.index = index;
    this.wanted = wanted;
    this.found = found;
  }

  public int index() {
    return index;
  }

  public String wanted() {
    return wanted;
  }

  public @Nullable Object found() {
    return found;
  }
}
