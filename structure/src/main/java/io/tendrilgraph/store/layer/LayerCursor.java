package io.tendrilgraph.store.layer;

import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.read.Refs;
import java.util.function.LongConsumer;

/** A cursor that holds only a position, so it can resume in any stack of the same store. */
public abstract class LayerCursor implements RefCursor {
  /** A reader that advances a cursor over its own layers. */
  public interface Host extends GraphReader {
    boolean advance(LayerCursor cursor, Refs out);
  }

  @Override
  public final boolean next(GraphReader reader, Refs out) {
    return ((Host) reader).advance(this, out);
  }

  /** As {@link #next}. */
  public abstract boolean advance(LayerStack stack, Refs out);

  /** Visits every ref that is left. */
  public final void drain(LayerStack stack, LongConsumer visitor) {
    Refs run = new Refs();
    for (boolean more = true; more; run.clear()) {
      more = advance(stack, run);
      for (int i = 0; i < run.size(); i++) {
        visitor.accept(run.get(i));
      }
    }
  }
}
