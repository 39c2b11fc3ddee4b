package io.tendrilgraph.process.exec.expand;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.RecentRefs;
import io.tendrilgraph.process.exec.operator.DistinctSource;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.ExpandingOperator;
import io.tendrilgraph.process.exec.operator.LooksAhead;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.SeenSet;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.value.Bulks;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.jspecify.annotations.Nullable;

/** Reads each vertex's adjacency lists in turn. */
final class HopOperator extends ExpandingOperator implements DistinctSource, LooksAhead {
  /** A list shorter than this is simply read, whatever follows. */
  private static final int MIN_SEARCHED = 8;

  private final Hop hop;
  private final AdjacencyLists lists;
  private final Operator source;
  private final Demand demand;
  private final AdjacencyCursor cursor = new AdjacencyCursor();
  private final Refs run = new Refs();
  private final @Nullable RecentRefs given;
  private @Nullable SeenSet seen;
  private int list;
  private long[] degrees = {};

  // What follows is looked at only once a long list is met.
  private List<Stage> following = List.of();
  private int next;
  private @Nullable Scope unreadScope;
  private @Nullable FarEndFinder farEnds;
  private @Nullable EdgeSearch search;

  HopOperator(Hop hop, AdjacencyLists lists, Operator input, Execution execution, Demand demand) {
    super(input, execution, demand);
    this.hop = hop;
    source = input;
    this.demand = demand;
    this.lists = lists;
    boolean canRepeat = hop.target() == ElementKind.VERTEX || lists.count() > 1;
    given = hop.distinct() && canRepeat && demand.counted() ? new RecentRefs() : null;
  }

  @Override
  public void skipSeen(SeenSet newSeen) {
    seen = newSeen;
  }

  @Override
  public void followedBy(List<Stage> stages, int nextStage, Scope scope) {
    following = stages;
    next = nextStage;
    unreadScope = scope;
  }

  @Override
  protected void begin() {
    list = 0;
    cursor.finish();
    if (search != null) {
      search.finish();
    }
    if (given != null) {
      given.clear();
    }
  }

  @Override
  protected boolean expand(Batch out) {
    long vertex = input.cell();
    if (!Cells.isVertex(vertex)) {
      for (Iterator<? extends Element> all = ofObject(vertex, input.value()); all.hasNext(); ) {
        Element found = all.next();
        if (seen == null || seen.add(found)) {
          execution.addMoved(out, found, seen == null ? input.bulk() : 1, input.path());
        }
      }
      return false;
    }
    readRun(execution.reader(), vertex);
    if (seen != null) {
      seen.keepNew(hop.target(), run);
    } else if (given != null) {
      dropGiven(given);
    }
    execution.addMoved(out, hop.target(), run, seen == null ? input.bulk() : 1, input.path());
    return list < lists.count() || !cursor.done() || (search != null && !search.done());
  }

  private void readRun(GraphReader reader, long vertex) {
    run.clear();
    if (search != null && !search.done()) {
      execution.poll();
      search.next(reader, hop.target(), run);
      return;
    }
    boolean first = cursor.done();
    if (first) {
      lists.open(reader, list++, vertex, cursor);
    }
    boolean toEdges = hop.target() == ElementKind.EDGE;
    reader.adjacent(cursor, toEdges ? null : run, toEdges ? run : null);
    if (first
        && (unreadScope != null || farEnds != null)
        && (run.size() >= MIN_SEARCHED || !cursor.done())) {
      trySearch(reader, vertex);
    }
  }

  /** Gives up the list just begun for a search of it, if the far ends that can pass are known. */
  private void trySearch(GraphReader reader, long vertex) {
    if (unreadScope != null) {
      farEnds = FarEndFinder.read(hop, following, next, unreadScope, demand);
      unreadScope = null;
    }
    Refs wanted =
        farEnds == null
            ? null
            : farEnds.list(
                input,
                cursor.done()
                    ? run.size()
                    : reader.estimateDegree(vertex, cursor.outgoing(), cursor.label()));
    if (wanted != null) {
      if (search == null) {
        search = new EdgeSearch();
      }
      search.open(reader, vertex, cursor.outgoing(), cursor.label(), wanted);
      cursor.finish();
      run.clear();
    }
  }

  /** Adds up degrees, so that no edge is read. */
  @Override
  public long count() {
    if (given != null || seen != null) {
      return super.count();
    }
    long count = 0;

    for (Batch rows = source.next(); rows != null; rows = source.next()) {
      execution.poll();
      readDegrees(rows);
      for (int row = 0; row < rows.size(); row++) {
        count = Bulks.add(count, Bulks.multiply(rows.bulk(row), degrees[row]));
      }
    }
    return count;
  }

  private void readDegrees(Batch rows) {
    degrees = LongArrays.grow(degrees, rows.size(), 0);
    if (rows.copyRefs(run) == ElementKind.VERTEX) {
      lists.degrees(execution.reader(), run, degrees);
      return;
    }
    for (int row = 0; row < rows.size(); row++) {
      long cell = rows.cell(row);
      degrees[row] =
          Cells.isVertex(cell)
              ? lists.degree(execution.reader(), cell)
              : IteratorUtils.count(ofObject(cell, rows.value(row)));
    }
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
  private Iterator<? extends Element> ofObject(long cell, @Nullable Object value) {
    Vertex vertex = (Vertex) Objects.requireNonNull(execution.object(cell, value));
    String[] names = hop.labels().toArray(new String[0]);
    return hop.target() == ElementKind.EDGE
        ? vertex.edges(hop.direction(), names)
        : vertex.vertices(hop.direction(), names);
  }
}
