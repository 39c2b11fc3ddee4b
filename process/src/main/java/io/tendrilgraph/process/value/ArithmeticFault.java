package io.tendrilgraph.process.value;

/**
 * An operation has no result. A language turns this into an error or a warning in its own words. It
 * has no stack trace, since every row may raise one.
 */
public final class ArithmeticFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why there is no result. */
  public enum Kind {
    DIVISION_BY_ZERO,
    /** A whole result does not fit in 64 bits. */
    OVERFLOW,
    /** The result is infinite, or is not a number. */
    NOT_FINITE,
    /** An operand is a double, where the operation takes only whole numbers. */
    NOT_WHOLE
  }

  private final Kind kind;
  private final Arithmetic.Operation operation;
  private final Number left;
  private final Number right;

  ArithmeticFault(Kind kind, Arithmetic.Operation operation, Number left, Number right) {
    super(null, null, false, false);
    this.kind = kind;
    this.operation = operation;
    this.left = left;
    this.right = right;
  }

  public Kind kind() {
    return kind;
  }

  public Arithmetic.Operation operation() {
    return operation;
  }

  public Number left() {
    return left;
  }

  public Number right() {
    return right;
  }

  @Override
  public String getMessage() {
    return kind + " in " + operation + " of " + left + " and " + right;
  }
}
