package io.tendrilgraph.store.layer;

import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.read.GraphReader;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A summary of how one layer's vertices, or its edges, differ from those of the layers below. A
 * reader uses it to skip a layer that does not change the wanted key or label, even if the layer
 * holds the row. It may overstate the difference, and never understates it.
 *
 * <p>Only the layer's writer changes it, before the layer is shared.
 */
public final class Delta {
  private static final long NO_REF = Long.MAX_VALUE;
  private static final long[] NO_LABELS = {};

  /** A delta that assumes every row may differ, so that no layer is skipped. */
  static final Delta UNKNOWN = new Delta(0, NO_REF, 0, null, NO_LABELS);

  private long firstCreated;
  private long lastCreated;
  private long firstRemoved;

  /**
   * The keys under which this layer changes older rows, or null for all. Shared between forks, so
   * replaced rather than changed.
   */
  private @Nullable BitSet changedKeys;

  /** By label: how many live rows the layer has been given. */
  private long[] labelRows;

  private boolean ownsLabelRows;

  /** The delta of an empty layer. */
  public Delta() {
    this(NO_REF, -1, NO_REF, new BitSet(), NO_LABELS);
  }

  private Delta(
      long firstCreated,
      long lastCreated,
      long firstRemoved,
      @Nullable BitSet changedKeys,
      long[] labelRows) {
    this.firstCreated = firstCreated;
    this.lastCreated = lastCreated;
    this.firstRemoved = firstRemoved;
    this.changedKeys = changedKeys;
    this.labelRows = labelRows;
  }

  public Delta fork() {
    return new Delta(firstCreated, lastCreated, firstRemoved, changedKeys, labelRows);
  }

  /** Notes a live row that the layer did not hold before. */
  public void addRow(int label) {
    if (!ownsLabelRows || label >= labelRows.length) {
      labelRows = Arrays.copyOf(labelRows, Math.max(labelRows.length, label + 1));
      ownsLabelRows = true;
    }
    labelRows[label]++;
  }

  /** Notes a row that is created in this layer. */
  public void addCreated(long ref) {
    firstCreated = Math.min(firstCreated, ref);
    lastCreated = Math.max(lastCreated, ref);
  }

  public void addRemoved(long ref) {
    firstRemoved = Math.min(firstRemoved, ref);
  }

  /** Notes the keys under which a row may differ from its older version; null for all. */
  public void addChanged(@Nullable BitSet keys) {
    BitSet known = changedKeys;
    if (keys == null || known == null) {
      changedKeys = null;
      return;
    }
    for (int key = keys.nextSetBit(0); key >= 0; key = keys.nextSetBit(key + 1)) {
      if (!known.get(key)) {
        changedKeys = (BitSet) known.clone();
        changedKeys.or(keys);
        return;
      }
    }
  }

  public void addChanged(Delta other) {
    addChanged(other.changedKeys);
  }

  /**
   * The lowest ref that this layer creates or removes. Below it, older layers give the same
   * liveness, ids, labels and ends.
   */
  public long sameBelow() {
    return Math.min(firstCreated, firstRemoved);
  }

  /** The ref below which older layers give the same values under a key. */
  public long sameBelow(int key) {
    return changedKeys == null || (key >= 0 && changedKeys.get(key)) ? 0 : sameBelow();
  }

  boolean removesAny() {
    return firstRemoved != NO_REF;
  }

  /** Whether a row of this label, or of any, may have been created here. */
  boolean mayCreate(int label) {
    return firstCreated != NO_REF
        && (label == GraphReader.ANY || this == UNKNOWN || rows(label) > 0);
  }

  long firstCreated() {
    return firstCreated;
  }

  long lastCreated() {
    return lastCreated;
  }

  /** At least the number of the layer's live rows of a label, or of any. */
  public long rows(int label) {
    if (label == GraphReader.ANY) {
      long all = 0;
      for (long rows : labelRows) {
        all += rows;
      }
      return all;
    }
    return label >= 0 && label < labelRows.length ? labelRows[label] : 0;
  }

  /** The ref below which every ref is live and has this label. Valid only for the oldest layer. */
  long allOfLabelBelow(int label) {
    return !removesAny() && firstCreated == 0 && rows(label) == lastCreated + 1
        ? lastCreated + 1
        : 0;
  }

  /** Whether one of the layer's live rows may have one of these labels. */
  public boolean hasAny(IntPredicate labels) {
    for (int label = 0; label < labelRows.length; label++) {
      if (labelRows[label] > 0 && labels.test(label)) {
        return true;
      }
    }
    return false;
  }

  public void write(ByteSink out) {
    out.putCount(firstCreated);
    out.putCount(lastCreated + 1);
    out.putCount(firstRemoved);
    out.putCount(changedKeys == null ? 0 : changedKeys.cardinality() + 1L);
    if (changedKeys != null) {
      changedKeys.stream().forEach(out::putCount);
    }
    int[] labels =
        IntStream.range(0, labelRows.length).filter(label -> labelRows[label] > 0).toArray();
    out.putCount(labels.length);
    for (int label : labels) {
      out.putCount(label);
      out.putCount(labelRows[label]);
    }
  }

  public static Delta read(ByteSource in) {
    Delta delta = new Delta(in.getCount(), in.getCount() - 1, in.getCount(), null, NO_LABELS);
    int keys = in.getSize() - 1;
    if (keys >= 0) {
      delta.changedKeys = new BitSet();
      for (; keys > 0; keys--) {
        delta.changedKeys.set(in.getSize());
      }
    }
    for (int left = in.getSize(); left > 0; left--) {
      int label = in.getSize();
      delta.addRow(label);
      delta.labelRows[label] = in.getCount();
    }
    return delta;
  }
}
