package io.tendrilgraph.process.plan.stage;

/** How much of its input a branch or a loop takes in before it runs. */
public enum InputMode {
  /** One row, which is followed to the end before the next is taken. */
  EACH_ROW,
  /** Every row that is waiting. They share one queue with the rows that come round a loop. */
  QUEUE,
  /** The whole stream, with equal rows merged, as Gremlin takes it when a barrier is inside. */
  MERGED_STREAM,
  /** The whole stream as it comes. */
  STREAM
}
