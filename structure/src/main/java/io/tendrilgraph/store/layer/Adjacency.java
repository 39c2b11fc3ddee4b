package io.tendrilgraph.store.layer;

import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.longs.LongArrays;
import org.jspecify.annotations.Nullable;

/** Reads a vertex's edges across the layers of a stack. Not thread-safe. */
public final class Adjacency {
  /** The most entries that one layer gives to one run. */
  public static final int RUN = 1024;

  /** Shorter, so that a query that wants one edge of a supernode pays little. */
  private static final int FIRST_RUN = 128;

  private final LayerStack rows;
  private final Layer[] layers;
  private final Delta[] deltas;
  private final Refs keys = new Refs();
  private final Refs neighbours = new Refs();

  Adjacency(LayerStack rows, Layer[] layers, Delta[] edgeDeltas) {
    deltas = edgeDeltas;
    this.rows = rows;
    this.layers = layers;
  }

  /** The keys of the run last read. */
  public Refs keys() {
    return keys;
  }

  /** The far ends of the run last read. */
  public Refs neighbours() {
    return neighbours;
  }

  /**
   * As {@link Layer#copyEdges}. It copies layer after layer, oldest first, which is in order unless
   * labels are mixed or commits overtook each other.
   */
  public boolean copyAll(
      Side side, long vertex, int label, @Nullable Refs vertices, @Nullable Refs edges) {
    if (layers.length == 1) {
      return layers[0].copyEdges(side, vertex, label, vertices, edges);
    }
    if (followEachOther(label)) {
      return copyInTurn(side, vertex, label, vertices, edges);
    }
    Refs refs = edges == null ? keys : edges;
    keys.clear();
    int firstEdge = refs.size();
    int firstVertex = vertices == null ? 0 : vertices.size();
    for (int i = layers.length - 1; i >= 0; i--) {
      int before = refs.size();
      if (!layers[i].copyEdges(side, vertex, label, vertices, refs)
          || (before > firstEdge
              && (layers[i].lostEdges(side, vertex)
                  || (refs.size() > before
                      && (label == GraphReader.ANY || refs.get(before) < refs.get(before - 1)))))) {
        refs.resize(firstEdge);
        takeBack(vertices, firstVertex);
        return false;
      }
    }
    return true;
  }

  /** Whether no layer removes edges, and those of a label are in order from layer to layer. */
  private boolean followEachOther(int label) {
    long last = -1;
    for (int i = layers.length - 1; i >= 0; i--) {
      Delta delta = deltas[i];
      if (delta.removesAny()) {
        return false;
      }
      if (delta.mayCreate(label)) {
        if (last >= 0 && (label == GraphReader.ANY || delta.firstCreated() < last)) {
          return false;
        }
        last = delta.lastCreated();
      }
    }
    return true;
  }

  private boolean copyInTurn(
      Side side, long vertex, int label, @Nullable Refs vertices, @Nullable Refs edges) {
    int firstVertex = vertices == null ? 0 : vertices.size();
    int firstEdge = edges == null ? 0 : edges.size();
    for (int i = layers.length - 1; i >= 0; i--) {
      if (deltas[i].mayCreate(label)
          && !layers[i].copyEdges(side, vertex, label, vertices, edges)) {
        takeBack(vertices, firstVertex);
        takeBack(edges, firstEdge);
        return false;
      }
    }
    return true;
  }

  private static void takeBack(@Nullable Refs refs, int size) {
    if (refs != null) {
      refs.resize(size);
    }
  }

  /** Appends a cursor's next run, without the edges from {@code edgeLimit} on. */
  public void advance(
      AdjacencyCursor cursor,
      Side side,
      long edgeLimit,
      @Nullable Refs vertices,
      @Nullable Refs edges) {
    boolean first = cursor.position() == AdjacencyCursor.START;
    long from = first ? Keys.first(cursor.label()) : cursor.position() + 1;
    long last = Keys.last(cursor.label());
    long reached = read(side, cursor.vertex(), from, last, first ? FIRST_RUN : RUN);
    for (int i = 0; i < keys.size(); i++) {
      long edge = Keys.edge(keys.get(i));
      if (edge < edgeLimit) {
        if (vertices != null) {
          vertices.add(neighbours.get(i));
        }
        if (edges != null) {
          edges.add(edge);
        }
      }
    }
    if (reached == last) {
      cursor.finish();
    } else {
      cursor.pauseAt(reached, edgeLimit);
    }
  }

  /**
   * Reads a run: all live entries with keys from {@code from} up to a bound, in order.
   *
   * @return the bound, which is {@code to} once nothing is left
   */
  public long read(Side side, long vertex, long from, long to, int maxPerLayer) {
    keys.clear();
    neighbours.clear();
    long bound = to;
    // Entries before this index may be removed edges, so their liveness must be checked.
    int doubtful = 0;
    for (int i = layers.length - 1; i >= 0; i--) {
      Layer layer = layers[i];
      if (layer.touches(side, vertex)) {
        int before = keys.size();
        layer.edges(side, vertex, from, bound, maxPerLayer, keys, neighbours);
        if (keys.size() - before == maxPerLayer) {
          bound = keys.get(keys.size() - 1);
        }
        if (layer.lostEdges(side, vertex)) {
          doubtful = keys.size();
        }
      }
    }
    settle(bound, doubtful);
    return bound;
  }

  private void settle(long bound, int doubtful) {
    long[] sortKeys = keys.array();
    long[] farEnds = neighbours.array();
    int kept = 0;
    boolean sorted = true;
    for (int i = 0; i < keys.size(); i++) {
      long key = sortKeys[i];
      if (key <= bound && (i >= doubtful || rows.isLive(ElementKind.EDGE, Keys.edge(key)))) {
        sorted &= kept == 0 || sortKeys[kept - 1] < key;
        sortKeys[kept] = key;
        farEnds[kept++] = farEnds[i];
      }
    }
    keys.resize(kept);
    neighbours.resize(kept);
    if (!sorted) {
      LongArrays.quickSort(sortKeys, farEnds, 0, kept);
    }
  }

  public long degree(Side side, long vertex, int label) {
    long degree = 0;
    for (int i = 0; i < layers.length; i++) {
      if (deltas[i].removesAny() && layers[i].lostEdges(side, vertex)) {
        return countLive(side, vertex, label);
      }
      degree += deltas[i].mayCreate(label) ? layers[i].degree(side, vertex, label) : 0;
    }
    return degree;
  }

  /** How many entries a vertex has, dead or alive. */
  public long entries(Side side, long vertex, int label) {
    long entries = 0;
    for (int i = 0; i < layers.length; i++) {
      entries += deltas[i].mayCreate(label) ? layers[i].degree(side, vertex, label) : 0;
    }
    return entries;
  }

  /** Adds each vertex's {@link #degree} to its place in {@code degrees}. */
  public void addDegrees(Side side, Refs vertices, int label, long[] degrees) {
    for (Delta delta : deltas) {
      if (delta.removesAny()) {
        for (int i = 0; i < vertices.size(); i++) {
          degrees[i] += degree(side, vertices.get(i), label);
        }
        return;
      }
    }
    for (int i = 0; i < layers.length; i++) {
      if (deltas[i].mayCreate(label)) {
        layers[i].addDegrees(side, vertices, label, degrees);
      }
    }
  }

  private long countLive(Side side, long vertex, int label) {
    long count = 0;
    long last = Keys.last(label);
    for (long reached = Keys.first(label) - 1; reached < last; ) {
      reached = read(side, vertex, reached + 1, last, RUN);
      count += keys.size();
    }
    return count;
  }

  public boolean touches(Side side, long vertex) {
    for (Layer layer : layers) {
      if (layer.touches(side, vertex)) {
        return true;
      }
    }
    return false;
  }

  public boolean lostEdges(Side side, long vertex) {
    for (Layer layer : layers) {
      if (layer.lostEdges(side, vertex)) {
        return true;
      }
    }
    return false;
  }
}
