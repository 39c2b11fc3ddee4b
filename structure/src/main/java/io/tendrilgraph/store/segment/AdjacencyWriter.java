package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.layer.Adjacency;
import io.tendrilgraph.store.layer.Keys;
import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.Side;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Writes the adjacency pages of one side, without the entries of removed edges. */
final class AdjacencyWriter {
  private final Side side;
  private final LayerStack sources;
  private final LayerStack older;
  private final PageOutput output;
  private final PageBuilder builder = new PageBuilder(AdjacencyPages.PAGE_ARRAYS);
  private final PageBuilder part = new PageBuilder(AdjacencyPages.PART_ARRAYS);

  /** The current vertex's entries that are in no page yet. */
  private final Refs keys = new Refs();

  private final Refs neighbours = new Refs();

  AdjacencyWriter(Side side, LayerStack sources, LayerStack older, PageOutput output) {
    this.side = side;
    this.sources = sources;
    this.older = older;
    this.output = output;
  }

  void write() throws IOException {
    for (long page = nextPage(0); page != Keys.NO_PAGE; page = nextPage(page + 1)) {
      List<Layer> holders = new ArrayList<>();
      for (int depth = 0; depth < sources.depth(); depth++) {
        if (sources.layer(depth).nextAdjacencyPage(side, page) == page) {
          holders.add(sources.layer(depth));
        }
      }
      if (holders.size() > 1 || !(holders.get(0) instanceof Segment sole) || !copy(sole, page)) {
        rebuild(page, holders);
      }
    }
  }

  private long nextPage(long from) {
    long next = Keys.NO_PAGE;
    for (int depth = 0; depth < sources.depth(); depth++) {
      next = Math.min(next, sources.layer(depth).nextAdjacencyPage(side, from));
    }
    return next;
  }

  private boolean copy(Segment from, long page) throws IOException {
    PageSeries pages = from.adjacency(side).pages;
    long address = pages.address(page);
    boolean noneLost =
        Page.isUniform(address, AdjacencyPages.LOST)
            && Page.least(address, AdjacencyPages.LOST) == 0;
    if (Page.spills(address) || !noneLost) {
      return false;
    }
    output.add(PageKind.adjacency(side).series(0), page, pages.read(page));
    return true;
  }

  private void rebuild(long page, List<Layer> holders) throws IOException {
    long[] touched = new long[Keys.PAGE_WORDS];
    for (Layer holder : holders) {
      holder.markAdjacency(side, page, touched);
    }
    Refs vertices = new Refs();
    Keys.expand(page, touched, Long.MAX_VALUE, vertices);
    Refs starts = builder.array(AdjacencyPages.STARTS);
    for (int i = 0; i < vertices.size(); i++) {
      addVertex(vertices.get(i));
    }
    if (starts.size() > 0) {
      starts.add(builder.array(AdjacencyPages.EDGES).size());
      output.add(PageKind.adjacency(side).series(0), page, builder);
    }
  }

  private void addVertex(long vertex) throws IOException {
    Adjacency adjacency = sources.adjacency();
    long inParts = 0;
    long last = Keys.last(GraphReader.ANY);
    for (long reached = -1; reached < last; ) {
      reached = adjacency.read(side, vertex, reached + 1, last, Adjacency.RUN);
      for (int i = 0; i < adjacency.keys().size(); i++) {
        keys.add(adjacency.keys().get(i));
        neighbours.add(adjacency.neighbours().get(i));
        if (keys.size() == AdjacencyPages.PART) {
          inParts += writePart();
        }
      }
    }
    if (keys.size() > (inParts > 0 ? 0 : AdjacencyPages.MAX_INLINE)) {
      inParts += writePart();
    }
    boolean lost = adjacency.lostEdges(side, vertex) && older.adjacency().touches(side, vertex);
    if (keys.size() == 0 && inParts == 0 && !lost) {
      return;
    }
    long partCount = (inParts + AdjacencyPages.PART - 1) / AdjacencyPages.PART;
    builder.mark(vertex);
    builder.array(AdjacencyPages.STARTS).add(builder.array(AdjacencyPages.EDGES).size());
    builder.array(AdjacencyPages.LOST).add(lost ? 1 : 0);
    builder.array(AdjacencyPages.ENTRIES_IN_PARTS).add(inParts);
    builder
        .array(AdjacencyPages.FIRST_PART)
        .add(inParts == 0 ? 0 : output.nextNumber(PageKind.EDGE_PART) - partCount);
    moveEntriesTo(builder);
  }

  /** Returns how many entries went into the part. */
  private int writePart() throws IOException {
    int count = keys.size();
    moveEntriesTo(part);
    output.add(PageKind.EDGE_PART.series(0), output.nextNumber(PageKind.EDGE_PART), part);
    builder.markSpilling();
    return count;
  }

  private void moveEntriesTo(PageBuilder target) {
    for (int i = 0; i < keys.size(); i++) {
      target.array(AdjacencyPages.LABELS).add(Keys.label(keys.get(i)));
      target.array(AdjacencyPages.NEIGHBOURS).add(neighbours.get(i));
      target.array(AdjacencyPages.EDGES).add(Keys.edge(keys.get(i)));
    }
    keys.clear();
    neighbours.clear();
  }
}
