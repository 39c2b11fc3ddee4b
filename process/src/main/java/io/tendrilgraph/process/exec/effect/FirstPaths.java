package io.tendrilgraph.process.exec.effect;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.value.Bulks;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/**
 * Merges equal rows into a batch, and keeps only the first few on each element apart. The last of
 * those takes the bulks of all later ones, so every element is still counted rightly.
 */
final class FirstPaths {
  private static final int NONE = -1;

  private final int most;
  private final Batch held;
  private final Long2IntOpenHashMap firstOnElement = new Long2IntOpenHashMap();

  /** For each held row, the next on the same element. */
  private final IntArrayList next = new IntArrayList();

  FirstPaths(int most, Batch held) {
    this.most = most;
    this.held = held;
    firstOnElement.defaultReturnValue(NONE);
  }

  void add(Batch rows, int row) {
    long cell = rows.cell(row);
    int last = NONE;
    int at = cell == Cells.VALUE ? NONE : firstOnElement.putIfAbsent(cell, held.size());
    for (int place = 1; at != NONE; place++) {
      if (place == most || PathNode.same(held.path(at), rows.path(row))) {
        held.setBulk(at, Bulks.add(held.bulk(at), rows.bulk(row)));
        return;
      }
      last = at;
      at = next.getInt(at);
    }
    if (last != NONE) {
      next.set(last, held.size());
    }
    next.add(NONE);
    held.add(rows, row);
  }

  /** To be called when the batch has been cleared. */
  void clear() {
    firstOnElement.clear();
    next.clear();
  }
}
