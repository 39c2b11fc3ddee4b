package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.Arithmetic;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What a function does, apart from its name and from any language's coercions and errors. */
public interface Builtin extends Serializable {
  /**
   * Calls the function.
   *
   * @throws WrongArgument if an argument is not of the type needed
   * @throws ArithmeticFault if a calculation has no result
   */
  @Nullable Object apply(Arguments arguments);

  /** Whether the same arguments give the same result. */
  default boolean isDeterministic() {
    return true;
  }

  /** Whether there are arguments for which the function has no result. */
  default boolean canFail() {
    return true;
  }

  /** The operation that the function is when both its arguments are numbers, or null. */
  default Arithmetic.@Nullable Operation operation() {
    return null;
  }
}
