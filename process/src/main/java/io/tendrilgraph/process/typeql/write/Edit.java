package io.tendrilgraph.process.typeql.write;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.MemoryBudget;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Plan;
import io.tendrilgraph.process.engine.RowReader;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Subquery;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import io.tendrilgraph.process.stage.WholeStreamOperator;
import io.tendrilgraph.process.stage.WholeStreamStage;
import io.tendrilgraph.process.typeql.match.Match;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code insert} and {@code update}; or, with a pattern, {@code put}, which makes its changes only
 * for a row where the pattern has no answer.
 */
public record Edit(String verb, List<Changes<Editor>> groups, @Nullable Match pattern)
    implements WholeStreamStage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Changes.Runner runner = Changes.compile(groups, new Editor(scope.execution()), scope);
    return new WholeStreamOperator(input, scope.execution()) {
      private @Nullable Subquery search;

      @Override
      protected Rows act(Rows all) {
        Rows out = new Rows();
        for (int row = 0; row < all.size(); row++) {
          for (long copy = 0; copy < all.bulk(row); copy++) {
            int before = out.size();
            if (pattern != null) {
              addAnswers(pattern, all.trail(row), all.bytes(), out);
            }
            if (out.size() == before) {
              out.add(Cells.VALUE, null, 1, runner.run(all.trail(row)));
              search = null;
            }
            holding.set(all.bytes() + out.bytes());
          }
        }
        return out;
      }

      private void addAnswers(Match match, @Nullable Trail trail, long held, Rows out) {
        if (search == null) {
          // A write outdates the plan. Each has its own budget, so that none stays charged when
          // dropped.
          Execution own =
              new Execution(
                  execution.graph(), execution.tracking(), new MemoryBudget(execution.graph()));
          search = new Subquery(Plan.of(match), new Scope(own), Demand.EXACT);
        }
        RowReader answers = new RowReader(search.from(Cells.VALUE, null, 1, trail));
        while (answers.advance()) {
          out.add(Cells.VALUE, null, answers.bulk(), answers.trail());
          holding.set(held + out.bytes());
        }
      }
    };
  }

  @Override
  public List<Changes<Editor>> parts() {
    return groups;
  }

  @Override
  public String toString() {
    return verb + "(" + (pattern == null ? "" : pattern + ",") + groups + ")";
  }
}
