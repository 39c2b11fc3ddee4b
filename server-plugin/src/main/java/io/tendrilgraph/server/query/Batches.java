package io.tendrilgraph.server.query;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.Tree;
import org.apache.tinkerpop.gremlin.server.Context;

/** Takes results from a running query, a few at a time. */
public final class Batches {
  /**
   * Drivers read a tree by recursion. The Java one overflows, and drops its connection, not far
   * beyond this.
   */
  private static final int DEEPEST_TREE = 1000;

  private Batches() {}

  /** Up to {@code size} results, without their properties if the client asked for that. */
  public static List<Object> next(Iterator<?> results, int size, Context context)
      throws InterruptedException {
    List<Object> batch = new ArrayList<>();
    while (batch.size() < size && results.hasNext()) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      Object result = results.next();
      if ((result instanceof Traverser<?> traverser ? traverser.get() : result)
          instanceof Tree<?> tree) {
        checkDepth(tree, 0);
      }
      batch.add(result);
    }
    context.handleDetachment(batch);
    return batch;
  }

  private static void checkDepth(Tree<?> tree, int depth) {
    if (depth > DEEPEST_TREE) {
      throw Fault.refused(
          "The tree is more than "
              + DEEPEST_TREE
              + " levels deep, which is too deep to send. Bound its depth, or ask for edges or paths.");
    }
    for (Tree<?> branch : tree.values()) {
      checkDepth(branch, depth + 1);
    }
  }
}
