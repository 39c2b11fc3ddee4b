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
  private final AdjacencyPageWriter pageWriter;

  AdjacencyWriter(Side side, LayerStack sources, LayerStack older, PageOutput output) {
    this.side = side;
    this.sources = sources;
    this.older = older;
    this.output = output;
    this.pageWriter = new AdjacencyPageWriter(side, output);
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

    for (int i = 0; i < vertices.size(); i++) {
      addVertex(vertices.get(i));
    }
    pageWriter.finishPage(page);
  }

  private void addVertex(long vertex) throws IOException {
    Adjacency adjacency = sources.adjacency();

    long last = Keys.last(GraphReader.ANY);
    for (long reached = -1; reached < last; ) {
      reached = adjacency.read(side, vertex, reached + 1, last, Adjacency.RUN);
      for (int i = 0; i < adjacency.keys().size(); i++) {
        pageWriter.addEntry(adjacency.keys().get(i), adjacency.neighbours().get(i));
      }
    }
    pageWriter.finishVertex(
        vertex, adjacency.lostEdges(side, vertex) && older.adjacency().touches(side, vertex));
  }
}
