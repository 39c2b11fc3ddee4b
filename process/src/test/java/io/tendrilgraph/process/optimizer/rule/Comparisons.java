package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.function.RelationFunction;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.PropertyRead;
import io.tendrilgraph.process.plan.ScanTarget;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.ByKey;
import io.tendrilgraph.process.plan.expr.Compose;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.expr.IsTrue;
import io.tendrilgraph.process.plan.stage.Seek;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The nodes of a language at its simplest, for the rules that ask nodes about indexes. */
final class Comparisons {
  static final Seek ALL = new Seek(List.of(ElementKind.VERTEX), null);
  static final Condition MAY_FAIL = new HasResult(new ByKey("n"));

  private Comparisons() {}

  /** The property {@code n} of an element. */
  record NumberOf(Expr element) implements CustomExpr {
    @Override
    public Evaluator compile(Scope scope) {
      return scope.compile(new Compose(element, new ByKey("n"), false));
    }

    @Override
    public Set<Trait> traits() {
      return Trait.NONE;
    }

    @Override
    public boolean alwaysGivesResult() {
      return true;
    }

    @Override
    public @Nullable PropertyRead propertyRead(ScanTarget target) {
      return element.equals(target.element())
          ? new PropertyRead("n", /* givesMissing= */ true)
          : null;
    }

    @Override
    public String toString() {
      return element + ".n";
    }
  }

  static Condition equal(Expr left, Expr right) {
    return new IsTrue(new FunctionCall(new RelationFunction(Relation.EQ), List.of(left, right)));
  }

  static Condition hasNumber(Expr element, int n) {
    return equal(new NumberOf(element), new Constant(n));
  }
}
