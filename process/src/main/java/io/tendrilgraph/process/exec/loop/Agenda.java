package io.tendrilgraph.process.exec.loop;

import io.tendrilgraph.process.exec.batch.Batch;

/** The queue of a loop that takes its rows one at a time. */
interface Agenda {
  /** Adds what the body makes of a row that has been through it {@code depth} times. */
  void addResultsOf(Batch rows, int row, int depth);

  /** Moves the next row to {@code into} and returns its depth, or -1 if none is left. */
  int take(Batch into);

  long bytes();

  void clear();
}
