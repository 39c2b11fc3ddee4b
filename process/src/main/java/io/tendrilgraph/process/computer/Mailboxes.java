package io.tendrilgraph.process.computer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.computer.MessageCombiner;
import org.jspecify.annotations.Nullable;

/** A list of messages for each vertex, to which threads may add at once. */
final class Mailboxes<M> {
  private static final int LOCKS = 256;

  /** Two or more messages. A lone one is held as it is. */
  private record Several<M>(List<M> messages) {}

  private final RefArray<Object> boxes;
  private final @Nullable MessageCombiner<M> combiner;
  private final Object[] locks = new Object[LOCKS];

  Mailboxes(long limit, @Nullable MessageCombiner<M> combiner) {
    boxes = new RefArray<>(limit);
    this.combiner = combiner;
    Arrays.setAll(locks, i -> new Object());
  }

  void add(long vertex, M message) {
    synchronized (locks[(int) vertex & (LOCKS - 1)]) {
      addAlone(vertex, message);
    }
  }

  /** As {@link #add}, for a box that no other thread adds to. */
  @SuppressWarnings("unchecked") // Boxes hold only messages.
  void addAlone(long vertex, M message) {
    Object held = boxes.get(vertex);
    if (held instanceof Several<?> several) {
      ((List<M>) several.messages()).add(message);
    } else if (held == null && message != null) {
      boxes.set(vertex, message);
    } else if (combiner != null && message != null) {
      boxes.set(vertex, combiner.combine((M) held, message));
    } else {
      List<M> messages = new ArrayList<>(4);
      copyTo(messages, vertex);
      messages.add(message);
      boxes.set(vertex, new Several<>(messages));
    }
  }

  @SuppressWarnings("unchecked") // Boxes hold only messages.
  void copyTo(List<M> out, long vertex) {
    Object held = boxes.get(vertex);
    if (held instanceof Several<?> several) {
      out.addAll((List<M>) several.messages());
    } else if (held != null) {
      out.add((M) held);
    }
  }
}
