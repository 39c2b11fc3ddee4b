package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.layer.Keys;
import io.tendrilgraph.store.layer.Side;
import io.tendrilgraph.store.read.Refs;
import java.io.IOException;

/**
 * Encodes the adjacency pages of one side. Vertices, and their keys, must come in ascending order.
 */
final class AdjacencyPageWriter {
  private final Side side;
  private final PageOutput output;
  private final PageBuilder builder = new PageBuilder(AdjacencyPages.PAGE_ARRAYS);
  private final PageBuilder part = new PageBuilder(AdjacencyPages.PART_ARRAYS);

  /** The current vertex's entries that are in no page yet. */
  private final Refs keys = new Refs();

  private final Refs neighbours = new Refs();
  private long inParts;

  AdjacencyPageWriter(Side side, PageOutput output) {
    this.side = side;
    this.output = output;
  }

  void addEntry(long key, long neighbour) throws IOException {
    keys.add(key);
    neighbours.add(neighbour);
    if (keys.size() == AdjacencyPages.PART) {
      writePart();
    }
  }

  /**
   * Assigns the entries added since the last call to a vertex, and notes whether it lost older
   * edges.
   */
  void finishVertex(long vertex, boolean lost) throws IOException {
    if (keys.size() > (inParts > 0 ? 0 : AdjacencyPages.MAX_INLINE)) {
      writePart();
    }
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
    inParts = 0;
  }

  /** Writes the page, unless it is empty. */
  void finishPage(long page) throws IOException {
    Refs starts = builder.array(AdjacencyPages.STARTS);
    if (starts.size() > 0) {
      starts.add(builder.array(AdjacencyPages.EDGES).size());
      output.add(PageKind.adjacency(side).series(0), page, builder);
    }
  }

  private void writePart() throws IOException {
    inParts += keys.size();
    moveEntriesTo(part);
    output.add(PageKind.EDGE_PART.series(0), output.nextNumber(PageKind.EDGE_PART), part);
    builder.markSpilling();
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
