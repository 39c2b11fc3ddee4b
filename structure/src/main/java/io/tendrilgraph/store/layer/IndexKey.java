package io.tendrilgraph.store.layer;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.util.List;
import java.util.stream.Stream;

/** What an index's entries are made from: one property of one label, or the elements' ids. */
public record IndexKey(ElementKind kind, int label, int key, IndexForm form, int tenantKey) {
  /** The {@code tenantKey} of an index without tenants. */
  public static final int NO_TENANTS = -1;

  private static final IndexKey VERTEX_IDS =
      new IndexKey(ElementKind.VERTEX, GraphReader.ANY, GraphReader.ANY);
  private static final IndexKey EDGE_IDS =
      new IndexKey(ElementKind.EDGE, GraphReader.ANY, GraphReader.ANY);

  /** An index of hashes. */
  public IndexKey(ElementKind kind, int label, int key) {
    this(kind, label, key, IndexForm.HASHES, NO_TENANTS);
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
