package io.tendrilgraph.process.computer;

import java.util.function.LongPredicate;

/**
 * Which elements a view shows, by ref. As a graph filter is asked of each vertex alone, an edge may
 * show at one end only, and may lead to a vertex that does not show.
 *
 * @param farEnds the vertices that edges may lead to
 * @param outgoing the edges that show at the vertex they leave
 * @param incoming the edges that show at the vertex they reach
 */
record Visibility(
    LongPredicate vertices, LongPredicate farEnds, LongPredicate outgoing, LongPredicate incoming) {
  private record Always(boolean shown) implements LongPredicate {
    @Override
    public boolean test(long ref) {
      return shown;
    }
  }

  private static final LongPredicate ANY = new Always(true);
  private static final LongPredicate NONE = new Always(false);

  static final Visibility ALL = new Visibility(ANY, ANY, ANY, ANY);

  boolean hidesEdges() {
    return !outgoing.equals(ANY) || !incoming.equals(ANY);
  }

  /** Whether each edge shows at both of its ends or at neither. */
  boolean isSymmetric() {
    return outgoing.equals(incoming);
  }

  Visibility withVertices(LongPredicate shown) {
    return new Visibility(shown, farEnds, outgoing, incoming);
  }

  Visibility withEdges(LongPredicate shownOutgoing, LongPredicate shownIncoming) {
    return new Visibility(vertices, farEnds, shownOutgoing, shownIncoming);
  }

  Visibility withoutEdges() {
    return withEdges(NONE, NONE);
  }

  /** A proper graph: the edges that show at either end, between vertices that show. */
  Visibility asWholeGraph() {
    LongPredicate edges = isSymmetric() ? outgoing : outgoing.or(incoming);
    return new Visibility(vertices, vertices, edges, edges);
  }
}
