package io.tendrilgraph.process.computer;

import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;

/** A job's threads. Each stage splits a range of numbers into blocks, which they take in turn. */
final class Workers implements AutoCloseable {
  private static final int BLOCKS_PER_WORKER = 16;
  private static final int SMALLEST_BLOCK = 256;

  /** One worker's part in a stage, made and used on its thread. */
  interface Shift<R> {
    void process(long number);

    /** Ends a block, and gives what came of it. */
    R endBlock();

    /** Ends the worker's part, and gives what came of that. */
    R end();
  }

  private final int count;
  private final ExecutorService threads;

  Workers(SharedSnapshot snapshot, int count) {
    this.count = count;
    AtomicInteger made = new AtomicInteger();
    threads =
        Executors.newFixedThreadPool(
            count, work -> snapshot.newThread(work, "tendril-computer-" + made.incrementAndGet()));
  }

  int count() {
    return count;
  }

  /**
   * Processes the numbers below {@code limit}. The results come in the order of their blocks, so
   * they do not depend on which worker was the quicker; those of {@link Shift#end} come last.
   */
  <R> List<R> run(long limit, IntFunction<Shift<R>> shifts) {
    long evenShare = Math.max(1, (limit + count - 1) / count);
    long size = Math.min(evenShare, Math.max(SMALLEST_BLOCK, evenShare / BLOCKS_PER_WORKER));
    int blocks = (int) ((limit + size - 1) / size);
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(blocks + count);
    AtomicInteger nextBlock = new AtomicInteger(count);
    CompletionService<Integer> running = new ExecutorCompletionService<>(threads);
    for (int i = 0; i < count; i++) {
      int worker = i;
      Runnable part =
          () -> {
            Shift<R> shift = shifts.apply(worker);
            for (int block = worker; block < blocks; block = nextBlock.getAndIncrement()) {
              for (long n = block * size; n < Math.min(limit, (block + 1) * size); n++) {
                pollInterrupt();
                shift.process(n);
              }
              results.set(block, shift.endBlock());
            }
            results.set(blocks + worker, shift.end());
          };
      Future<?> unused = running.submit(part, worker);
    }
    awaitAll(running);
    return IntStream.range(0, results.length()).mapToObj(results::get).toList();
  }

  /** As {@link #run}, for work that has no results. */
  void forEach(long limit, Supplier<LongConsumer> actions) {
    run(
        limit,
        worker -> {
          LongConsumer action = actions.get();
          return new Shift<Boolean>() {
            @Override
            public void process(long number) {
              action.accept(number);
            }

            @Override
            public Boolean endBlock() {
              return true;
            }

            @Override
            public Boolean end() {
              return true;
            }
          };
        });
  }

  static void pollInterrupt() {
    if (Thread.interrupted()) {
      throw new TraversalInterruptedException();
    }
  }

  private void awaitAll(CompletionService<Integer> running) {
    try {
      for (int i = 0; i < count; i++) {
        running.take().get();
      }
    } catch (InterruptedException e) {
      throw new TraversalInterruptedException();
    } catch (ExecutionException e) {
      ExceptionUtils.rethrow(e.getCause());
    }
  }

  /** Stops the workers, and waits for each to finish the vertex that it is at. */
  @Override
  public void close() {
    threads.shutdownNow();
    try {
      threads.awaitTermination(Long.MAX_VALUE, TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
