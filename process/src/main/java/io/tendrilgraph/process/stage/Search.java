package io.tendrilgraph.process.stage;

import io.tendrilgraph.error.SearchException;
import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Ranking;
import io.tendrilgraph.process.language.ErrorCode;
import io.tendrilgraph.process.language.QueryException;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.store.search.Hit;
import io.tendrilgraph.store.search.SearchRequest;
import io.tendrilgraph.store.search.Searches;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives the best hits of a text or vector index, best first, each with its {@link Ranking}.
 *
 * @param ranksInput whether the hits are the first row on each of the best of the input's elements.
 *     If not, the input is a seed.
 * @param place what an error's message begins with
 */
public record Search(SearchRequest request, boolean ranksInput, Ranking.Form form, String place)
    implements WholeStreamStage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return new WholeStreamOperator(input, scope.execution()) {
      @Override
      protected Rows act(Rows all) {
        Long2IntMap firstRows = new Long2IntOpenHashMap();
        for (int row = 0; row < all.size(); row++) {
          long cell = all.cell(row);
          if (cell != Cells.VALUE && Cells.kind(cell) == request.element()) {
            firstRows.putIfAbsent(Cells.ref(cell), row);
          }
        }
        Rows out = new Rows();
        for (Hit hit : hits(execution, ranksInput ? firstRows.keySet().toLongArray() : null)) {
          long cell = Cells.of(request.element(), hit.ref());
          Ranking ranking = form.of(hit.measure());
          out.add(
              cell,
              ranking,
              1,
              ranksInput
                  ? all.trail(firstRows.get(hit.ref()))
                  : execution.moved(null, cell, ranking));
        }
        holding.set(out.bytes());
        return out;
      }
    };
  }

  private List<Hit> hits(Execution execution, long @Nullable [] among) {
    try {
      return new Searches(execution.reader(), execution::poll).search(request, among);
    } catch (SearchException e) {
      throw new QueryException(ErrorCode.of(e.fault()), place + e.getMessage() + ".", e);
    }
  }

  @Override
  public String toString() {
    return request + (ranksInput ? ".amongInput" : "");
  }
}
