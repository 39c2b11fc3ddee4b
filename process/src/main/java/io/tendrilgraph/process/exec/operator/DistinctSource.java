package io.tendrilgraph.process.exec.operator;

/** An operator that can leave out elements which have been seen, without making rows of them. */
public interface DistinctSource extends Operator {
  /** From now on gives only elements that are new to {@code seen}, each with a bulk of one. */
  void skipSeen(SeenSet seen);
}
