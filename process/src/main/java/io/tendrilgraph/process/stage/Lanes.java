package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Name;
import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/** The directions and labels of a hop, each pair a lane: outgoing first, and labels as given. */
public final class Lanes {
  /** Null stands for all labels. */
  private final @Nullable Name[] labels;

  private final int outgoing;

  private Lanes(@Nullable Name[] labels, int outgoing) {
    this.labels = labels;
    this.outgoing = outgoing;
  }

  public static Lanes of(Direction direction, List<String> labelNames) {
    int eachWay = Math.max(1, labelNames.size());
    @Nullable Name[] labels = new Name[direction == Direction.BOTH ? 2 * eachWay : eachWay];
    for (int lane = 0; lane < labels.length && !labelNames.isEmpty(); lane++) {
      labels[lane] = new Name(labelNames.get(lane % eachWay));
    }
    return new Lanes(labels, direction == Direction.IN ? 0 : eachWay);
  }

  public static Lanes of(List<Way> ways) {
    List<@Nullable Name> labels = new ArrayList<>();
    addAllBut(Direction.IN, ways, labels);
    int outgoing = labels.size();
    addAllBut(Direction.OUT, ways, labels);
    return new Lanes(labels.toArray(new Name[0]), outgoing);
  }

  private static void addAllBut(Direction skipped, List<Way> ways, List<@Nullable Name> labels) {
    for (Way way : ways) {
      if (way.direction() != skipped) {
        labels.add(way.label() == null ? null : new Name(way.label()));
      }
    }
  }

  /** The lanes that lead back along the same edges. */
  public Lanes reversed() {
    @Nullable Name[] turned = new Name[labels.length];
    for (int lane = 0; lane < labels.length; lane++) {
      turned[lane] = labels[(lane + outgoing) % labels.length];
    }
    return new Lanes(turned, labels.length - outgoing);
  }

  public int count() {
    return labels.length;
  }

  public void open(GraphReader reader, int lane, long vertex, AdjacencyCursor cursor) {
    if (lane < outgoing) {
      cursor.openOutgoing(vertex, label(reader, lane));
    } else {
      cursor.openIncoming(vertex, label(reader, lane));
    }
  }

  /** Puts all of a vertex's neighbours in {@code out}, and the edges to them in {@code edges}. */
  public void neighbours(
      GraphReader reader, long vertex, AdjacencyCursor cursor, Refs out, @Nullable Refs edges) {
    out.clear();
    if (edges != null) {
      edges.clear();
    }
    for (int lane = 0; lane < labels.length; lane++) {
      for (open(reader, lane, vertex, cursor); !cursor.done(); ) {
        reader.adjacent(cursor, out, edges);
      }
    }
  }

  public long degree(GraphReader reader, long vertex) {
    long degree = 0;
    for (int lane = 0; lane < labels.length; lane++) {
      int label = label(reader, lane);
      degree += lane < outgoing ? reader.outDegree(vertex, label) : reader.inDegree(vertex, label);
    }
    return degree;
  }

  /** Puts each vertex's degree at its place in {@code degrees}. */
  public void degrees(GraphReader reader, Refs vertices, long[] degrees) {
    Arrays.fill(degrees, 0, vertices.size(), 0);
    for (int lane = 0; lane < labels.length; lane++) {
      reader.addDegrees(vertices, lane < outgoing, label(reader, lane), degrees);
    }
  }

  private int label(GraphReader reader, int lane) {
    Name label = labels[lane];
    return label == null ? GraphReader.ANY : label.id(reader);
  }
}
