package io.tendrilgraph.process.exec.expand;

import io.tendrilgraph.process.plan.stage.EdgeSelector;
import io.tendrilgraph.process.value.ResolvedName;
import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/** The adjacency lists that a hop reads, one for each direction and label: outgoing first. */
public final class AdjacencyLists {
  /** Null stands for all labels. */
  private final @Nullable ResolvedName[] labels;

  private final int outgoing;

  private AdjacencyLists(@Nullable ResolvedName[] labels, int outgoing) {
    this.labels = labels;
    this.outgoing = outgoing;
  }

  public static AdjacencyLists of(Direction direction, List<String> labelNames) {
    int eachWay = Math.max(1, labelNames.size());
    @Nullable ResolvedName[] labels =
        new ResolvedName[direction == Direction.BOTH ? 2 * eachWay : eachWay];
    for (int list = 0; list < labels.length && !labelNames.isEmpty(); list++) {
      labels[list] = new ResolvedName(labelNames.get(list % eachWay));
    }
    return new AdjacencyLists(labels, direction == Direction.IN ? 0 : eachWay);
  }

  public static AdjacencyLists of(List<EdgeSelector> selectors) {
    List<@Nullable ResolvedName> labels = new ArrayList<>();
    addAllBut(Direction.IN, selectors, labels);
    int outgoing = labels.size();
    addAllBut(Direction.OUT, selectors, labels);
    return new AdjacencyLists(labels.toArray(new ResolvedName[0]), outgoing);
  }

  private static void addAllBut(
      Direction skipped, List<EdgeSelector> selectors, List<@Nullable ResolvedName> labels) {
    for (EdgeSelector way : selectors) {
      if (way.direction() != skipped) {
        labels.add(way.label() == null ? null : new ResolvedName(way.label()));
      }
    }
  }

  /** The lists that lead back along the same edges. */
  public AdjacencyLists reversed() {
    @Nullable ResolvedName[] turned = new ResolvedName[labels.length];
    for (int list = 0; list < labels.length; list++) {
      turned[list] = labels[(list + outgoing) % labels.length];
    }
    return new AdjacencyLists(turned, labels.length - outgoing);
  }

  public int count() {
    return labels.length;
  }

  public void open(GraphReader reader, int list, long vertex, AdjacencyCursor cursor) {
    if (list < outgoing) {
      cursor.openOutgoing(vertex, label(reader, list));
    } else {
      cursor.openIncoming(vertex, label(reader, list));
    }
  }

  /** Puts all of a vertex's neighbours in {@code out}, and the edges to them in {@code edges}. */
  public void neighbours(
      GraphReader reader, long vertex, AdjacencyCursor cursor, Refs out, @Nullable Refs edges) {
    out.clear();
    if (edges != null) {
      edges.clear();
    }
    for (int list = 0; list < labels.length; list++) {
      for (open(reader, list, vertex, cursor); !cursor.done(); ) {
        reader.adjacent(cursor, out, edges);
      }
    }
  }

  public long degree(GraphReader reader, long vertex) {
    long degree = 0;
    for (int list = 0; list < labels.length; list++) {
      int label = label(reader, list);
      degree += list < outgoing ? reader.outDegree(vertex, label) : reader.inDegree(vertex, label);
    }
    return degree;
  }

  /** As {@link GraphReader#estimateDegree}. */
  public long estimateDegree(GraphReader reader, long vertex) {
    long degree = 0;
    for (int list = 0; list < labels.length; list++) {
      degree += reader.estimateDegree(vertex, list < outgoing, label(reader, list));
    }
    return degree;
  }

  /** Puts each vertex's degree at its place in {@code degrees}. */
  public void degrees(GraphReader reader, Refs vertices, long[] degrees) {
    Arrays.fill(degrees, 0, vertices.size(), 0);
    for (int list = 0; list < labels.length; list++) {
      reader.addDegrees(vertices, list < outgoing, label(reader, list), degrees);
    }
  }

  private int label(GraphReader reader, int list) {
    ResolvedName label = labels[list];
    return label == null ? GraphReader.ANY : label.id(reader);
  }
}
