package io.tendrilgraph.process.exec.scan;

import io.tendrilgraph.error.SearchException;
import io.tendrilgraph.process.error.ErrorCode;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.WholeStreamOperator;
import io.tendrilgraph.process.plan.stage.Search;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.Ranking;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.search.Hit;
import io.tendrilgraph.store.search.Searches;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Search} on a text or vector index. */
final class SearchOperator extends WholeStreamOperator {
  private final Search search;

  SearchOperator(Search search, Operator input, Execution execution) {
    super(input, execution);
    this.search = search;
  }

  @Override
  protected Batch act(Batch all) {
    ElementKind kind = search.request().element();
    Long2IntMap firstRows = new Long2IntOpenHashMap();
    for (int row = 0; row < all.size(); row++) {
      long cell = all.cell(row);
      if (cell != Cells.VALUE && Cells.kind(cell) == kind) {
        firstRows.putIfAbsent(Cells.ref(cell), row);
      }
    }
    Batch out = new Batch();
    for (Hit hit : hits(search.ranksInput() ? firstRows.keySet().toLongArray() : null)) {
      long cell = Cells.of(kind, hit.ref());
      Ranking ranking = search.form().of(hit.measure());
      out.add(
          cell,
          ranking,
          1,
          search.ranksInput()
              ? all.path(firstRows.get(hit.ref()))
              : execution.moved(null, cell, ranking));
    }
    reservation.set(out.bytes());
    return out;
  }

  private List<Hit> hits(long @Nullable [] among) {
    try {
      return new Searches(execution.reader(), execution::poll).search(search.request(), among);
    } catch (SearchException e) {
      throw new QueryException(ErrorCode.of(e.fault()), search.place() + e.getMessage() + ".", e);
    }
  }
}
