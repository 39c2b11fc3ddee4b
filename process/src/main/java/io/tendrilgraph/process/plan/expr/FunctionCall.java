package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.IndexPredicate;
import io.tendrilgraph.process.plan.PropertyRead;
import io.tendrilgraph.process.plan.ScanTarget;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.Relation;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A language's operator or function, applied to the results of some expressions. */
public record FunctionCall(ScalarFunction function, List<Expr> operands) implements Expr {
  private static final Set<Trait> FAILING = Set.of(Trait.MAY_FAIL);
  private static final Set<Trait> VOLATILE = Set.of(Trait.VOLATILE);
  private static final Set<Trait> VOLATILE_AND_FAILING = Set.of(Trait.VOLATILE, Trait.MAY_FAIL);

  public FunctionCall(ScalarFunction function, Expr operand) {
    this(function, List.of(operand));
  }

  @Override
  public Set<Trait> traits() {
    if (function.isDeterministic()) {
      return function.canFail() ? FAILING : Trait.NONE;
    }
    return function.canFail() ? VOLATILE_AND_FAILING : VOLATILE;
  }

  @Override
  public boolean alwaysGivesResult() {
    return function.alwaysGivesResult();
  }

  @Override
  public @Nullable PropertyRead propertyRead(ScanTarget target) {
    PropertyRead read = function.keepsValues() ? operands.get(0).propertyRead(target) : null;
    return read == null ? null : new PropertyRead(read.key(), /* givesMissing= */ true);
  }

  @Override
  public @Nullable IndexPredicate idPredicate(ScanTarget target, Relation relation, Expr operand) {
    return function.keepsValues() ? operands.get(0).idPredicate(target, relation, operand) : null;
  }

  /** What a true result implies about the target's element, or null. */
  @Nullable IndexPredicate indexPredicate(ScanTarget target) {
    if (operands.size() != 2 || !traits().isEmpty()) {
      return null;
    }
    IndexPredicate direct = implied(target, operands.get(0), function.relation(), operands.get(1));
    return direct != null
        ? direct
        : implied(target, operands.get(1), function.mirroredRelation(), operands.get(0));
  }

  private @Nullable IndexPredicate implied(
      ScanTarget target, Expr subject, @Nullable Relation relation, Expr operand) {
    if (relation == null || !relation.boundsSubject()) {
      return null;
    }
    PropertyRead read = subject.propertyRead(target);
    if (read == null) {
      return subject.idPredicate(target, relation, operand);
    }
    return subject.isHarmless()
        ? new PropertyPredicate(read.key(), relation, operand, function)
        : null;
  }

  @Override
  public String toString() {
    if (function.isInfix()) {
      return "(" + operands.get(0) + " " + function + " " + operands.get(1) + ")";
    }
    return operands.stream()
        .map(Expr::toString)
        .collect(Collectors.joining(",", function + "(", ")"));
  }
}
