package io.tendrilgraph.store.bulk;

import io.tendrilgraph.error.StoreException;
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
 * Adds many elements as one commit. One thread calls it. Elements are handled in batches, so any
 * later call may throw the {@link RejectedElementException} for one. After a failure, only close
 * it.
 */
public final class BulkLoad implements AutoCloseable {
  private static final int MAX_QUEUED = 8;

  /**
   * Which elements may still be added. Reaching a later stage sooner defers fewer edges to the
   * disk.
   */
  private enum Stage {
    ANYTHING,
    EDGES,
    EDGES_WITHOUT_IDS
  }

  private interface Work {
    void run() throws IOException;
  }

  private final LoadTarget destination;
  private final ExecutorService worker;
  private final Deque<CompletableFuture<?>> queued = new ArrayDeque<>();
  private Stage stage = Stage.ANYTHING;
  private ElementBatch batch = new ElementBatch();

  private volatile boolean stopped;

  /** Used only on the worker thread. */
  private final SegmentAssembler assembly;

  private final RefAssigner numbering;
  private final DeferredEdges withIds;
  private final DeferredEdges echoes;
  private final DeferredEdges withoutIds;

  public BulkLoad(LoadTarget destination, LoadLimits limits, ThreadFactory threads) {
    Disk disk = destination.writer().disk();
    this.destination = destination;
    worker = Executors.newSingleThreadExecutor(threads);
    assembly = new SegmentAssembler(destination, limits, () -> stopped);
    numbering = new RefAssigner(destination, limits);
    withIds = new DeferredEdges(disk);
    echoes = new DeferredEdges(disk);
    withoutIds = new DeferredEdges(disk);
  }

  public void add(NewElement element) {
    if (stage != Stage.ANYTHING
        && (element.out == null || (element.id != null && stage != Stage.EDGES))) {
      throw new IllegalStateException("Only " + stage + " may still be added");
    }
    if (batch.add(element)) {
      run(this::flush);
    }
  }

  /**
   * Adds an edge with an id that was read from its in vertex, and may duplicate one read from its
   * out vertex. It is skipped if the load has another edge with that id. Echoes must come before
   * {@link #endVertices}.
   */
  public void addEcho(NewElement edge) {
    if (stage != Stage.ANYTHING) {
      throw new IllegalStateException("Only " + stage + " may still be added");
    }
    run(() -> echoes.add(edge));
  }

  /** Declares that only edges follow. */
  public void endVertices() {
    if (stage == Stage.ANYTHING) {
      run(this::flush);
      stage = Stage.EDGES;
      run(() -> withIds.drain(this::addEdges));
    }
  }

  /**
   * Declares that only edges without ids follow, so that the generated ids can avoid all the
   * others.
   */
  public void endIds() {
    endVertices();
    if (stage == Stage.EDGES) {
      run(this::flush);
      stage = Stage.EDGES_WITHOUT_IDS;
      run(() -> echoes.drain(this::addUnheard));
      run(() -> withoutIds.drain(this::addEdges));
    }
  }

  private void addUnheard(List<NewElement> edges) throws IOException {
    addEdges(
        edges.stream()
            .filter(edge -> !numbering.hasEdge(Objects.requireNonNull(edge.id)))
            .toList());
  }

  private void addEdges(List<NewElement> edges) throws IOException {
    numbering.addEdges(edges);
    List<NewRow> rows = numbering.takeRows();
    submit(() -> assembly.add(rows));
  }

  /**
   * Makes all that was added durable and visible.
   *
   * @param progress told, on another thread, what part of this is done
   */
  public LoadCounts commit(DoubleConsumer progress) {
    endIds();
    run(this::flush);
    LoadCounts counts = numbering.counts();
    if (counts.vertices() + counts.edges() > 0) {
      submit(() -> assembly.commit(progress));
    }
    awaitAllBut(0);
    stopped = true;
    return counts;
  }

  private void flush() throws IOException {
    List<NewElement> ready = new ArrayList<>(batch.elements.size());
    for (NewElement element : batch.elements) {
      if (element.out == null) {
        numbering.addVertex(element);
      } else if (element.id == null && stage != Stage.EDGES_WITHOUT_IDS) {
        withoutIds.add(element);
      } else if (stage == Stage.ANYTHING) {
        withIds.add(element);
      } else {
        ready.add(element);
      }
    }
    batch = new ElementBatch();
    addEdges(ready);
  }

  /** Does work on the caller's thread. */
  private void run(Work work) {
    if (stopped) {
      // Throws the worker's failure, if that is why.
      awaitAllBut(0);
      throw new IllegalStateException("The load has ended");
    }
    attempt(work);
  }

  private void submit(Work work) {
    queued.add(CompletableFuture.runAsync(() -> attempt(stopped ? () -> {} : work), worker));
    awaitAllBut(MAX_QUEUED);
  }

  private void attempt(Work work) {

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
        numbering;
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
