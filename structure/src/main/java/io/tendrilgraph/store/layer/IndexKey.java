package io.tendrilgraph.store.layer;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.util.List;
import java.util.stream.Stream;

/**
 * What an index's entries are made from: properties of some elements, or the elements' ids.
 *
 * @param label {@link GraphReader#ANY} for all labels
 * @param laterKeys those after the first, in an equality index of several keys
 */
public record IndexKey(
    ElementKind kind, int label, int key, List<Integer> laterKeys, IndexForm form, int tenantKey) {
  /** The {@code tenantKey} of an index without tenants. */
  public static final int NO_TENANTS = -1;

  private static final IndexKey VERTEX_IDS =
      new IndexKey(ElementKind.VERTEX, GraphReader.ANY, GraphReader.ANY);
  private static final IndexKey EDGE_IDS =
      new IndexKey(ElementKind.EDGE, GraphReader.ANY, GraphReader.ANY);

  /** An index of hashes. */
  public IndexKey(ElementKind kind, int label, int key) {
    this(kind, label, key, List.of(), IndexForm.HASHES, NO_TENANTS);
  }

  /** Whether it has the rows of a label, or for {@link GraphReader#ANY} those of all. */
  public boolean covers(int rowLabel) {
    return label == GraphReader.ANY || label == rowLabel;
  }

  public int keyCount() {
    return 1 + laterKeys.size();
  }

  public int key(int place) {
    return place == 0 ? key : laterKeys.get(place - 1);
  }

  /** Whether its keys are exactly these, in this order. */
  public boolean hasKeys(int[] keys) {
    boolean same = keys.length == keyCount();
    for (int i = 0; same && i < keys.length; i++) {
      same = keys[i] == key(i);
    }
    return same;
  }

  /** The id index, which every layer covers. */
  public static IndexKey ids(ElementKind kind) {
    return kind == ElementKind.VERTEX ? VERTEX_IDS : EDGE_IDS;
  }

  /** The id indexes, then those of {@code others} that hold hashes. */
  public static List<IndexKey> withIds(List<IndexKey> others) {
    return Stream.concat(
            Stream.of(VERTEX_IDS, EDGE_IDS), others.stream().filter(index -> !index.isInParts()))
        .toList();
  }

  /** Whether only segments cover the index, and do so with {@link IndexPart}s. */
  public boolean isInParts() {
    return form != IndexForm.HASHES;
  }

  public boolean isIds() {
    return key == GraphReader.ANY;
  }

  /** Where this index is in {@code indexes}, or -1. */
  public int placeIn(List<IndexKey> indexes) {
    return isIds() ? kind.ordinal() : indexes.indexOf(this);
  }
}
