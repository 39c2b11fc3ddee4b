package io.tendrilgraph.store.read;

/**
 * A reader that keeps its snapshot until it is closed or collected. Only one thread may use it at a
 * time, which must keep it reachable during a call.
 */
public interface ForkedReader extends GraphReader, AutoCloseable {
  /** Lets the snapshot go. Later reads fail; forks of this reader are not affected. */
  @Override
  void close();
}
