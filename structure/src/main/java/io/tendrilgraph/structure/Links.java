package io.tendrilgraph.structure;

import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.SubgraphStep;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;

/**
 * The elements that values refer to. A link is the stock reference that was stored, but answers for
 * the element that has its id in the caller's transaction. If there is none, it has no edges and no
 * properties.
 *
 * <p>Copies and serializers get the stock reference, which cannot lead round a cycle. Only Gryo
 * cannot write a link that it is handed directly.
 */
final class Links {
  private static final String STOCK = Graph.class.getPackageName();

  /** TinkerPop's packages and classes that copy elements out of a graph. */
  private static final List<String> COPYING =
      List.of(
          STOCK + ".io.",
          STOCK + ".util.star.",
          STOCK + ".util.detached.",
          STOCK + ".util.reference.",
          SubgraphStep.class.getName());

  /** This class, the property, its caller, and one of Property's default methods between them. */
  private static final int FRAMES = 4;

  private Links() {}

  static Element to(StoreGraph graph, Element reference) {
    if (reference instanceof Vertex vertex) {
      return new LinkedVertex(graph, vertex);
    }
    return reference instanceof Edge edge
        ? new LinkedEdge(graph, edge)
        : new LinkedVertexProperty<>(graph, (VertexProperty<?>) reference);
  }

  /**
   * Whether a property's value is being read to be copied. Such a caller must get stock references:
   * Gryo refuses any subclass of one, and a writer has no hook by which a graph could register it.
   */
  static boolean areBeingCopied() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .limit(FRAMES)
                    .anyMatch(
                        frame -> COPYING.stream().anyMatch(frame.getClassName()::startsWith)));
  }
}
