package io.tendrilgraph.store.bulk;

import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.chronicle.PageFile;
import io.tendrilgraph.store.disk.Disk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.function.DoubleConsumer;
import org.slf4j.LoggerFactory;

/**
 * Adds many elements as one commit. One thread calls it. The work goes on behind that thread, so
 * any later call may throw the {@link RejectedElementException} for an element.
 */
public final class BulkLoad implements AutoCloseable {
  private static final int MAX_QUEUED = 8;

  /** What may still come. The sooner the caller moves on, the fewer edges wait on the disk. */
  private enum Stage {
    ANYTHING,
    EDGES,
    EDGES_WITHOUT_IDS
  }

  private interface Work {
    void run() throws IOException;
  }

  private final Destination destination;
  private final ExecutorService worker;
  private final Deque<CompletableFuture<?>> queued = new ArrayDeque<>();
  private Stage stage = Stage.ANYTHING;
  private Batch batch = new Batch();
  private Batch echoBatch = new Batch();
  private volatile boolean stopped;

  // The worker's own.
  private final Assembly assembly;
  private final WaitingEdges withIds;
  private final WaitingEdges echoes;
  private final WaitingEdges withoutIds;

  public BulkLoad(Destination destination, LoadLimits limits, ThreadFactory threads) {
    Disk disk = destination.writer().disk();
    this.destination = destination;
    worker = Executors.newSingleThreadExecutor(threads);
    assembly = new Assembly(destination, limits, () -> stopped);
    withIds = new WaitingEdges(disk);
    echoes = new WaitingEdges(disk);
    withoutIds = new WaitingEdges(disk);
    threads.newThread(PageFile::prepare).start();
  }

  public void add(NewElement element) {
    if (stage != Stage.ANYTHING
        && (element.out == null || (element.id != null && stage != Stage.EDGES))) {
      throw new IllegalStateException("Only " + stage + " may still be added");
    }
    if (batch.add(element)) {
      flush();
    }
  }

  /**
   * Adds an edge with an id, as the vertex that it reaches lists it. It is left out if the load has
   * that id from elsewhere. Echoes must come before {@link #endVertices}.
   */
  public void addEcho(NewElement edge) {
    if (stage != Stage.ANYTHING) {
      throw new IllegalStateException("Only " + stage + " may still be added");
    }
    if (echoBatch.add(edge)) {
      flushEchoes();
    }
  }

  /** Says that only edges follow. */
  public void endVertices() {
    if (stage == Stage.ANYTHING) {
      flush();
      flushEchoes();
      stage = Stage.EDGES;
      submit(() -> withIds.drain(assembly::addEdges));
    }
  }

  /**
   * Says that only edges without ids follow, so that the generated ids can avoid all the others.
   */
  public void endIds() {
    endVertices();
    if (stage == Stage.EDGES) {
      flush();
      stage = Stage.EDGES_WITHOUT_IDS;
      submit(
          () -> {
            echoes.drain(this::addUnheard);
            withoutIds.drain(assembly::addEdges);
          });
    }
  }

  private void addUnheard(List<NewElement> edges) throws IOException {
    for (NewElement edge : edges) {
      if (!assembly.hasEdge(Objects.requireNonNull(edge.id))) {
        assembly.addEdges(List.of(edge));
      }
    }
  }

  /**
   * Makes all that was added durable and visible.
   *
   * @param progress told, on another thread, what part of this is done
   */
  public LoadCounts commit(DoubleConsumer progress) {
    endIds();
    flush();
    LoadCounts[] counts = new LoadCounts[1];
    submit(() -> counts[0] = assembly.commit(progress));
    awaitAllBut(0);
    stopped = true;
    return counts[0];
  }

  private void flush() {
    List<NewElement> elements = batch.elements;
    Stage current = stage;
    batch = new Batch();
    submit(() -> place(elements, current));
  }

  private void flushEchoes() {
    List<NewElement> edges = echoBatch.elements;
    echoBatch = new Batch();
    submit(
        () -> {
          for (NewElement edge : edges) {
            echoes.add(edge);
          }
        });
  }

  private void place(List<NewElement> elements, Stage current) throws IOException {
    List<NewElement> ready = new ArrayList<>(elements.size());
    for (NewElement element : elements) {
      if (element.out == null) {
        assembly.addVertex(element);
      } else if (element.id == null && current != Stage.EDGES_WITHOUT_IDS) {
        withoutIds.add(element);
      } else if (current == Stage.ANYTHING) {
        withIds.add(element);
      } else {
        ready.add(element);
      }
    }
    assembly.addEdges(ready);
  }

  private void submit(Work work) {
    queued.add(CompletableFuture.runAsync(() -> run(work), worker));
    awaitAllBut(MAX_QUEUED);
  }

  private void run(Work work) {
    if (stopped) {
      throw new IllegalStateException("The load has ended");
    }
    boolean done = false;
    try {
      work.run();
      done = true;
    } catch (IOException | UncheckedIOException e) {
      throw new StoreException(
          "Cannot write to the graph in "
              + destination.writer().disk().path("")
              + ": "
              + e.getMessage(),
          e);
    } finally {
      if (!done) {
        stopped = true;
      }
    }
  }

  private void awaitAllBut(int left) {
    try {
      while (queued.size() > left) {
        queued.element().join();
        queued.remove();
      }
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Removes the scratch files, and with them all that was not committed. */
  @Override
  public void close() {
    if (!worker.isShutdown()) {
      stopped = true;
      CompletableFuture<?> cleaning = CompletableFuture.runAsync(this::cleanUp, worker);
      worker.shutdown();
      cleaning.join();
    }
  }

  private void cleanUp() {
    try (assembly;
        withIds;
        echoes) {
      withoutIds.close();
    } catch (IOException e) {
      LoggerFactory.getLogger(BulkLoad.class)
          .warn("Left a scratch file for the next open: {}", e.toString());
    } finally {
      destination.release();
    }
  }
}
