package io.tendrilgraph.process.computer;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.tinkerpop.gremlin.process.computer.MessageCombiner;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/**
 * The messages of one iteration. One that goes unchanged along all edges of some labels is held
 * once, at its sender, where the neighbours fetch it. Any other is delivered when it is sent.
 */
final class Mail<M> {
  /** The edges along which a message is fetched, as its sender sees them. */
  record Spread(Direction direction, List<String> labels) {}

  private final View view;
  private final @Nullable MessageCombiner<M> combiner;
  private final Mailboxes<M> delivered;
  private final Map<Spread, Mailboxes<M>> held = new ConcurrentHashMap<>();

  Mail(View view, @Nullable MessageCombiner<M> combiner) {
    this.view = view;
    this.combiner = combiner;
    delivered = newMailboxes();
  }

  private Mailboxes<M> newMailboxes() {
    return new Mailboxes<>(view.snapshot().refLimit(ElementKind.VERTEX), combiner);
  }

  void deliver(long receiver, M message) {
    if (receiver != GraphReader.NONE && view.visibility().vertices().test(receiver)) {
      delivered.add(receiver, message);
    }
  }

  /** The boxes in which senders leave their messages for a spread. */
  Mailboxes<M> heldFor(Spread spread) {
    return held.computeIfAbsent(spread, unused -> newMailboxes());
  }

  /** All messages for a vertex, once no more are being sent. */
  List<M> collect(long receiver) {
    List<M> messages = new ArrayList<>();
    delivered.copyTo(messages, receiver);
    held.forEach(
        (spread, boxes) -> {
          String[] labels = spread.labels().toArray(String[]::new);
          AdjacentRefs senders =
              view.adjacent(receiver, spread.direction().opposite(), labels, ElementKind.VERTEX);
          while (senders.hasNext()) {
            boxes.copyTo(messages, senders.nextLong());
          }
        });
    return messages;
  }
}
