package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.SeenSet;
import io.tendrilgraph.process.row.Bulks;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.RecentRefs;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import java.util.Iterator;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.jspecify.annotations.Nullable;

/** Reads each vertex's edges lane by lane. */
final class HopOperator extends ExpandingOperator {
  private final Hop hop;
  private final Lanes lanes;
  private final AdjacencyCursor cursor = new AdjacencyCursor();
  private final Refs run = new Refs();
  private final @Nullable RecentRefs given;
  private @Nullable SeenSet seen;
  private int lane;

  HopOperator(Hop hop, Lanes lanes, Operator input, Execution execution, Demand demand) {
    super(input, execution, demand);
    this.hop = hop;
    this.lanes = lanes;
    boolean canRepeat = hop.target() == ElementKind.VERTEX || lanes.count() > 1;
    given = hop.distinct() && canRepeat && demand.counted() ? new RecentRefs() : null;
  }

  @Override
  public boolean dedupWith(SeenSet newSeen) {
    if (seen != null) {
      return false;
    }
    seen = newSeen;
    return true;
  }

  @Override
  protected void begin() {
    lane = 0;
    cursor.finish();
    if (given != null) {
      given.clear();
    }
  }

  @Override
  protected boolean expand(Rows out) {
    long vertex = input.cell();
    if (!Cells.isVertex(vertex)) {
      for (Iterator<? extends Element> all = ofObject(); all.hasNext(); ) {
        Element found = all.next();
        if (seen == null || seen.add(found)) {
          execution.addMoved(out, found, seen == null ? input.bulk() : 1, input.trail());
        }
      }
      return false;
    }
    GraphReader reader = execution.reader();
    if (cursor.done()) {
      lanes.open(reader, lane++, vertex, cursor);
    }
    run.clear();
    boolean toEdges = hop.target() == ElementKind.EDGE;
    reader.adjacent(cursor, toEdges ? null : run, toEdges ? run : null);
    if (seen != null) {
      seen.keepNew(hop.target(), run);
    } else if (given != null) {
      dropGiven(given);
    }
    execution.addMoved(out, hop.target(), run, seen == null ? input.bulk() : 1, input.trail());
    return lane < lanes.count() || !cursor.done();
  }

  /** Adds up degrees, so that no edge is read. */
  @Override
  public long count() {
    if (given != null || seen != null) {
      return super.count();
    }
    long count = 0;
    while (input.advance()) {
      count = Bulks.add(count, Bulks.multiply(input.bulk(), degree()));
    }
    return count;
  }

  private long degree() {
    long vertex = input.cell();
    return Cells.isVertex(vertex)
        ? lanes.degree(execution.reader(), vertex)
        : IteratorUtils.count(ofObject());
  }

  private void dropGiven(RecentRefs sofar) {
    long[] refs = run.array();
    int kept = 0;
    for (int i = 0; i < run.size(); i++) {
      if (sofar.add(refs[i])) {
        refs[kept++] = refs[i];
      }
    }
    run.resize(kept);
  }

  /**
   * A vertex from outside the store answers for itself; anything else fails as it would in stock.
   */
  private Iterator<? extends Element> ofObject() {
    Vertex vertex = (Vertex) Objects.requireNonNull(execution.object(input.cell(), input.value()));
    String[] names = hop.labels().toArray(new String[0]);
    return hop.target() == ElementKind.EDGE
        ? vertex.edges(hop.direction(), names)
        : vertex.vertices(hop.direction(), names);
  }
}
