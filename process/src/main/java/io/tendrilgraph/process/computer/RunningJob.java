package io.tendrilgraph.process.computer;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.tinkerpop.gremlin.process.computer.ComputerResult;
import org.apache.tinkerpop.gremlin.process.computer.Memory;
import org.apache.tinkerpop.gremlin.process.computer.util.DefaultComputerResult;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A job on a thread of its own. The first {@code get} makes the result graph, so that what is saved
 * to the original graph joins the transaction of the thread that asks.
 */
final class RunningJob implements Future<ComputerResult> {
  private final Job job;
  private final JobSource source;
  private final FutureTask<Job.Outcome> task;
  private @Nullable ComputerResult result;
  private @Nullable RuntimeException savingFailure;

  RunningJob(Job job, JobSource source) {
    this.job = job;
    this.source = source;
    View whole = source.begin();
    task = new FutureTask<>(() -> runAndRelease(job, whole));
    Thread coordinator =
        new Thread(
            () -> {
              task.run();
              if (task.isCancelled()) {
                whole.snapshot().release();
              }
            },
            "tendril-computer");
    coordinator.setDaemon(true);
    coordinator.start();
  }

  private static Job.Outcome runAndRelease(Job job, View whole) {
    boolean keep = false;
    try {
      Job.Outcome outcome = job.run(whole);
      keep = job.keepsSnapshot();
      return outcome;
    } finally {
      if (!keep) {
        whole.snapshot().release();
      }
    }
  }

  @Override
  public ComputerResult get() throws InterruptedException, ExecutionException {
    return resultOf(task.get());
  }

  @Override
  public ComputerResult get(long timeout, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    return resultOf(task.get(timeout, unit));
  }

  private synchronized ComputerResult resultOf(Job.Outcome outcome) throws ExecutionException {
    if (result == null && savingFailure == null) {
      try {
        result = newResult(job.resultGraph(source, outcome.view()), outcome.memory());
      } catch (RuntimeException e) {
        savingFailure = e;
      }
    }
    if (result == null) {
      throw new ExecutionException(savingFailure);
    }
    return result;
  }

  private ComputerResult newResult(Graph graph, Memory memory) {
    boolean ownsGraph = !graph.equals(source.graph());
    return new DefaultComputerResult(graph, memory) {
      @Override
      public void close() {
        if (ownsGraph && graph instanceof ViewGraph view) {
          view.close();
        }
      }
    };
  }

  @Override
  public boolean cancel(boolean mayInterruptIfRunning) {
    return task.cancel(mayInterruptIfRunning);
  }

  @Override
  public boolean isCancelled() {
    return task.isCancelled();
  }

  @Override
  public boolean isDone() {
    return task.isDone();
  }
}
