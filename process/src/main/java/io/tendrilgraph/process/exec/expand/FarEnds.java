package io.tendrilgraph.process.exec.expand;

import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.GraphWatch;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.StoredIds;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.read.Refs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the only vertices to which a hop can lead if a test after it is to pass. */
sealed interface FarEnds {
  /**
   * The vertices for the hop's input row, sorted, and good until the next call.
   *
   * @param degree how many edges the hop would read
   * @return null if they cannot be listed, or if that would not pay
   */
  @Nullable Refs list(RowReader row, long degree);

  /** Those with some stored ids. */
  final class WithIds implements FarEnds {
    private final List<Object> ids;
    private final Execution execution;
    private final GraphWatch graph;
    private @Nullable Refs found;

    /** Finding an id costs about as much as testing an edge, so it waits for as many edges. */
    private long edgesSeen;

    WithIds(List<Object> ids, Execution execution) {
      this.ids = ids;
      this.execution = execution;
      graph = new GraphWatch(execution);
    }

    @Override
    public @Nullable Refs list(RowReader row, long degree) {
      if (graph.hasChanged()) {
        found = null;
        edgesSeen = 0;
      }
      edgesSeen += degree;
      if (found == null && edgesSeen >= ids.size()) {
        found = new Refs();
        StoredIds.find(execution.reader(), ElementKind.VERTEX, ids, found);
      }
      return found;
    }
  }

  /** The one that a name is bound to. */
  record Bound(Evaluator binding, Refs found) implements FarEnds {
    @Override
    public @Nullable Refs list(RowReader row, long degree) {
      if (binding.evaluate(row.cell(), row.value(), row.path()) instanceof ElementRef bound
          && Cells.isVertex(bound.cell())) {
        found.clear();
        found.add(bound.cell());
        return found;
      }
      return null;
    }
  }

  /** Those that an equality index has for a test of a property. */
  record Indexed(HasProperty has, Execution execution) implements FarEnds {
    /** Properties are tested a batch at a time, so an entry must save this many edges. */
    private static final int EDGES_PER_ENTRY = 256;

    @Override
    public @Nullable Refs list(RowReader row, long degree) {
      List<?> values = degree < EDGES_PER_ENTRY ? null : has.test().onlyValues();
      long maxEntries = degree / EDGES_PER_ENTRY;
      if (values == null || values.size() > maxEntries) {
        return null;
      }
      GraphReader reader = execution.reader();
      int key = reader.nameId(has.key());
      RefCursor hits =
          reader.lookupCost(ElementKind.VERTEX, GraphReader.ANY, new int[] {key}, List.of(values))
                  > maxEntries
              ? null
              : reader.lookup(ElementKind.VERTEX, GraphReader.ANY, key, values);
      if (hits == null) {
        return null;
      }
      Refs found = new Refs();
      while (hits.next(reader, found)) {
        execution.poll();
      }
      return found;
    }
  }
}
