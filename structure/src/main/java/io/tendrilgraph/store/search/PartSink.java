package io.tendrilgraph.store.search;

import java.io.IOException;

/** Where the parts of one index of a new segment go. */
public interface PartSink {
  /** The bytes of a file, in order. */
  @FunctionalInterface
  interface Content {
    void fill(byte[] next) throws IOException;
  }

  void beginPart();

  /** Adds a file to the part last begun. */
  void addFile(String name, long length, Content content) throws IOException;

  /** Throws if the segment is no longer wanted. */
  void poll();
}
