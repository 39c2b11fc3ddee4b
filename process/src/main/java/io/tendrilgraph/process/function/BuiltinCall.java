package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.Arithmetic;
import io.tendrilgraph.process.value.ArithmeticFault;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.NumberArithmetic;
import org.jspecify.annotations.Nullable;

/** A {@link Builtin} under a language's name and rules. */
public record BuiltinCall(Signature signature, CallRules rules) implements ScalarFunction {
  @Override
  public @Nullable Object apply(@Nullable Object[] operands, GraphContext context) {
    Arguments arguments = new Arguments(this, operands, context);
    try {
      return rules.invoke(arguments);
    } catch (WrongArgument wrong) {
      return rules.onWrongArgument(arguments, wrong);
    } catch (ArithmeticFault fault) {
      return rules.onFault(arguments, fault);
    }
  }

  @Override
  public boolean isDeterministic() {
    return rules.isDeterministic(signature.builtin());
  }

  @Override
  public boolean canFail() {
    return rules.canFail(signature.builtin());
  }

  @Override
  public boolean acceptsRefs() {
    return rules.valueRules().acceptsRefs();
  }

  @Override
  public boolean isInfix() {
    return signature.builtin().operation() != null;
  }

  @Override
  public @Nullable NumberKernel kernel() {
    Arithmetic.Operation operation = signature.builtin().operation();
    return operation != null && rules.valueRules().arithmetic() instanceof NumberArithmetic numbers
        ? new ArithmeticKernel(numbers, operation)
        : null;
  }

  @Override
  public String toString() {
    return signature.name();
  }
}
