package io.tendrilgraph.process.plan.pattern;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A variable is an expression's result. If something else binds it first, the two are compared.
 *
 * @param optional whether a row is kept when the expression gives nothing
 */
public record ComputedConstraint(PatternVariable target, Operand value, boolean optional)
    implements Constraint {
  @Override
  public List<PatternVariable> variables() {
    return PatternVariable.concat(List.of(target), value.reads());
  }

  @Override
  public @Nullable PatternVariable missingInput(BitSet bound) {
    return PatternVariable.firstUnbound(value.reads(), bound);
  }

  @Override
  public List<PatternVariable> computed() {
    return List.of(target);
  }

  @Override
  public boolean isFallible() {
    return value.fallible();
  }

  @Override
  public String toString() {
    return "let " + target + (optional ? "?" : "") + " = " + value;
  }
}
