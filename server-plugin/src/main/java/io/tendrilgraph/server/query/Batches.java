package io.tendrilgraph.server.query;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.tinkerpop.gremlin.server.Context;

/** Takes results from a running query, a few at a time. */
public final class Batches {
  private Batches() {}

  /** Up to {@code size} results, without their properties if the client asked for that. */
  public static List<Object> next(Iterator<?> results, int size, Context context)
      throws InterruptedException {
    List<Object> batch = new ArrayList<>();
    while (batch.size() < size && results.hasNext()) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      batch.add(results.next());
    }
    context.handleDetachment(batch);
    return batch;
  }
}
