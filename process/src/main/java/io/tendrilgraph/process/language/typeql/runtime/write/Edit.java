package io.tendrilgraph.process.language.typeql.runtime.write;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.CustomStage;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.exec.operator.WholeStreamOperator;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.WholeStreamStage;
import io.tendrilgraph.process.plan.pattern.Match;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code insert} and {@code update}; or, with a pattern, {@code put}, which makes its changes only
 * for a row where the pattern has no answer. Unlike a chain of the shared write stages, it makes
 * all of one row's changes before the next row's, which may depend on them.
 */
public record Edit(String verb, List<Changes<Editor>> groups, @Nullable Match pattern)
    implements WholeStreamStage, CustomStage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Changes.Runner runner = Changes.compile(groups, new Editor(scope.execution()), scope);
    return new WholeStreamOperator(input, scope.execution()) {
      private @Nullable Subquery search;

      @Override
      protected Batch act(Batch all) {
        Batch out = new Batch();
        for (int row = 0; row < all.size(); row++) {
          for (long copy = 0; copy < all.bulk(row); copy++) {
            int before = out.size();
            if (pattern != null) {
              addAnswers(pattern, all.path(row), all.bytes(), out);
            }
            if (out.size() == before) {
              out.add(Cells.VALUE, null, 1, runner.run(all.path(row)));
              search = null;
            }
            reservation.set(all.bytes() + out.bytes());
          }
        }
        return out;
      }

      private void addAnswers(Match match, @Nullable PathNode path, long held, Batch out) {
        if (search == null) {
          // A write outdates the plan. Each has its own budget, so that none stays charged when
          // dropped.

          search = new Subquery(Plan.of(match), new Scope(execution.withOwnBudget()), Demand.EXACT);
        }
        RowReader answers = new RowReader(search.from(Cells.VALUE, null, 1, path));
        while (answers.advance()) {
          out.add(Cells.VALUE, null, answers.bulk(), answers.path());
          reservation.set(held + out.bytes());
        }
      }
    };
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_PATH, Trait.BINDS, Trait.MAY_FAIL, Trait.WRITES);
  }

  @Override
  public String toString() {
    return verb + "(" + (pattern == null ? "" : pattern + ",") + groups + ")";
  }
}
