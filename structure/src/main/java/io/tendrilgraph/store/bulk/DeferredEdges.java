package io.tendrilgraph.store.bulk;

import io.tendrilgraph.store.disk.Disk;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Edges that are deferred to a scratch file until their vertices and ids are known. */
final class DeferredEdges implements Closeable {
  private final BlockFile blocks;
  private long count;

  /** Takes edges in the order in which they came. */
  interface Sink {
    void accept(List<NewElement> edges) throws IOException;
  }

  DeferredEdges(Disk disk) {
    blocks = new BlockFile(disk);
  }

  void add(NewElement edge) throws IOException {
    edge.write(blocks.nextItem());
    count++;
  }

  /** Passes all the edges to the sink. May be called once. */
  void drain(Sink sink) throws IOException {
    if (count == 0) {
      return;
    }
    BlockFile.Items items = blocks.read(0);
    ElementBatch batch = new ElementBatch();
    for (; count > 0; count--) {
      if (batch.add(NewElement.read(items.next())) || count == 1) {
        sink.accept(batch.elements);
        batch = new ElementBatch();
      }
    }
  }

  @Override
  public void close() throws IOException {
    blocks.close();
  }
}
