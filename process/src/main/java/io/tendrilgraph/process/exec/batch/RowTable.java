package io.tendrilgraph.process.exec.batch;

import io.tendrilgraph.process.value.Bulks;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.process.value.TraverserRules;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Collects rows in the order of their arrival, and can merge equal ones by adding their bulks. */
public final class RowTable {
  private static final int FIRST_SLOTS = 16;

  private final Batch rows = new Batch();

  /** Open addressing: a row's number plus one, or 0 for a free slot. */
  private int[] slots = new int[FIRST_SLOTS];

  private int merging;

  private final @Nullable TraverserRules rules;

  /** Without rules, rows merge if they are equal, sacks and all. */
  public RowTable(@Nullable TraverserRules rules) {
    this.rules = rules;
  }

  /** The rows so far. After changing them, clear the table before merging into it again. */
  public Batch rows() {
    return rows;
  }

  public int size() {
    return rows.size();
  }

  /** Adds a row. If {@code merges}, an equal row that is already there takes its bulk instead. */
  public void add(Batch from, int row, boolean merges) {
    if (merges) {
      merge(from, row);
    } else {
      rows.add(from, row);
    }
  }

  /** Adds a row, or its bulk to an equal one. Not to be mixed with unmerged rows between clears. */
  public void merge(Batch from, int row) {
    if (rules != null) {
      mergeAsTraversers(rules, from, row);
      return;
    }

    int mask = slots.length - 1;
    int slot = from.hash(row) & mask;
    for (int taken = slots[slot]; taken != 0; taken = slots[slot]) {
      int other = taken - 1;
      if (rows.canMerge(other, from, row)) {
        rows.setBulk(other, Bulks.add(rows.bulk(other), from.bulk(row)));
        return;
      }
      slot = (slot + 1) & mask;
    }
    insert(slot, from, row);
  }

  /** As {@link #merge} for each row of a batch, with room made for them all at once. */
  public void mergeAll(Batch from) {
    int wanted = 2 * (merging + from.size());
    if (wanted > slots.length) {
      rehash(Math.max(HashCommon.nextPowerOfTwo(wanted), grownSlots()));
    }
    rows.reserve(from.size());
    if (rules == null && !rows.hasValuesOrPaths() && from.hasOnlyElements()) {
      mergeElements(from);
    } else {
      for (int row = 0; row < from.size(); row++) {
        merge(from, row);
      }
    }
  }

  private void mergeElements(Batch from) {
    int mask = slots.length - 1;
    for (int row = 0; row < from.size(); row++) {
      long cell = from.cell(row);
      int slot = Batch.hashOfElement(cell) & mask;
      while (slots[slot] != 0 && rows.cell(slots[slot] - 1) != cell) {
        slot = (slot + 1) & mask;
      }
      int other = slots[slot] - 1;
      if (other >= 0) {
        rows.setBulk(other, Bulks.add(rows.bulk(other), from.bulk(row)));
      } else {
        rows.addElement(cell, from.bulk(row));
        slots[slot] = rows.size();
        merging++;
      }
    }
  }

  private void mergeAsTraversers(TraverserRules given, Batch from, int row) {
    PathNode path = from.path(row);
    if (given.keepsApart(path)) {
      rows.add(from, row);
      return;
    }
    int mask = slots.length - 1;
    int slot = hash(from, row) & mask;
    for (int taken = slots[slot]; taken != 0; taken = slots[slot]) {
      int other = taken - 1;
      if (rows.hasEqualCurrent(other, from, row) && PathNode.samePlaces(rows.path(other), path)) {
        if (!given.oneBulk()) {
          rows.setBulk(other, Bulks.add(rows.bulk(other), from.bulk(row)));
        }
        Object sack = given.sackOf(rows.path(other));
        if (sack != null && given.merger() != null) {
          rows.setPath(
              other,
              PathNode.withSack(rows.path(other), given.merger().apply(sack, given.sackOf(path))));
        }
        return;
      }
      slot = (slot + 1) & mask;
    }
    insert(slot, from, row);
  }

  private int hash(Batch from, int row) {
    return rules == null ? from.hash(row) : from.hash(row, PathNode.hashOfPlaces(from.path(row)));
  }

  private void insert(int slot, Batch from, int row) {
    rows.add(from, row);
    slots[slot] = rows.size();
    if (++merging * 2 > slots.length) {
      rehash(grownSlots());
    }
  }

  public void clear() {
    if (merging > 0) {
      // A table that was large once must not make every later small use pay for it.
      if (slots.length > FIRST_SLOTS && slots.length / 16 > merging) {
        slots = new int[Math.max(FIRST_SLOTS, HashCommon.nextPowerOfTwo(merging * 4))];
      } else {
        Arrays.fill(slots, 0);
      }
    }
    merging = 0;
    rows.clear();
  }

  public long bytes() {
    return rows.bytes() + 4L * slots.length;
  }

  private int grownSlots() {
    return slots.length * (slots.length < 1 << 16 ? 4 : 2);
  }

  private void rehash(int length) {
    slots = new int[length];
    int mask = slots.length - 1;
    for (int row = 0; row < rows.size(); row++) {
      if (rules != null && rules.keepsApart(rows.path(row))) {
        continue;
      }
      int slot = hash(rows, row) & mask;
      while (slots[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      slots[slot] = row + 1;
    }
  }
}
