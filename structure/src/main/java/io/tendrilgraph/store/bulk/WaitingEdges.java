package io.tendrilgraph.store.bulk;

import io.tendrilgraph.store.disk.Disk;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Edges that are kept in a scratch file until their turn. */
final class WaitingEdges implements Closeable {
  private final Blocks blocks;
  private long count;

  /** Takes edges in the order in which they came. */
  interface Sink {
    void accept(List<NewElement> edges) throws IOException;
  }

  WaitingEdges(Disk disk) {
    blocks = new Blocks(disk);
  }

  void add(NewElement edge) throws IOException {
    edge.write(blocks.nextItem());
    count++;
  }

  /** Gives them all. May be called once. */
  void drain(Sink sink) throws IOException {
    if (count == 0) {
      return;
    }
    Blocks.Items items = blocks.read(0);
    Batch batch = new Batch();
    for (; count > 0; count--) {
      if (batch.add(NewElement.read(items.next())) || count == 1) {
        sink.accept(batch.elements);
        batch = new Batch();
      }
    }
  }

  @Override
  public void close() throws IOException {
    blocks.close();
  }
}
