package io.tendrilgraph.store.bulk;

/** Finds which of several sorted runs has the least head. Of equal heads, the earlier run wins. */
final class TournamentTree {
  /** The head of an exhausted run. */
  static final long ENDED = Long.MAX_VALUE;

  private final int leaves;

  /** A binary tree in an array: each node's winning head, and the run that it came from. */
  private final long[] heads;

  private final int[] runs;

  TournamentTree(long[] firstHeads) {
    leaves = Integer.highestOneBit(Math.max(1, 2 * firstHeads.length - 1));
    heads = new long[2 * leaves];
    runs = new int[2 * leaves];
    for (int run = 0; run < leaves; run++) {
      heads[leaves + run] = run < firstHeads.length ? firstHeads[run] : ENDED;
      runs[leaves + run] = run;
    }
    for (int node = leaves - 1; node > 0; node--) {
      play(node);
    }
  }

  /** The winning run, or -1 once all have ended. */
  int winner() {
    return heads[1] == ENDED ? -1 : runs[1];
  }

  void replaceWinner(long head) {
    if (head != heads[1]) {
      int leaf = leaves + runs[1];
      heads[leaf] = head;
      for (int node = leaf >>> 1; node > 0; node >>>= 1) {
        play(node);
      }
    }
  }

  private void play(int node) {
    // Heads are not negative, so the sign of their difference picks a side without a branch.
    int child = 2 * node + (int) ((heads[2 * node + 1] - heads[2 * node]) >>> (Long.SIZE - 1));
    heads[node] = heads[child];
    runs[node] = runs[child];
  }
}
