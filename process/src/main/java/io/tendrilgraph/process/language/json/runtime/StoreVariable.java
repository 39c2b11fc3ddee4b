package io.tendrilgraph.process.language.json.runtime;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.CustomStage;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.WholeStreamOperator;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.WholeStreamStage;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts the whole stream in a variable, in place of what it held, and passes it on.
 *
 * @param shown how the response shows a row, if it shows this variable
 */
public record StoreVariable<S>(Variable<S> variable, S shape, @Nullable Expr shown)
    implements WholeStreamStage, CustomStage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Evaluator evaluator = shown == null ? null : scope.compile(shown);
    return new WholeStreamOperator(input, scope.execution()) {
      @Override
      protected Batch act(Batch all) {
        variable.clear();
        variable.append(shape, all);
        for (int row = 0; evaluator != null && row < all.size(); row++) {
          execution.poll();
          Object value = evaluator.evaluate(all.cell(row), all.value(row), all.path(row));
          for (long copy = 0; copy < all.bulk(row); copy++) {
            variable.show(value);
          }
        }
        return all;
      }
    };
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_CURRENT, Trait.READS_PATH, Trait.VOLATILE);
  }

  @Override
  public String toString() {
    return "save(" + variable + ")";
  }
}
