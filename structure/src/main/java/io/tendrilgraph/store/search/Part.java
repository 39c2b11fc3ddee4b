package io.tendrilgraph.store.search;

import io.tendrilgraph.store.layer.IndexPart;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.SealedFile;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.util.Objects;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.store.Directory;

/** One part of an index, as a stack of layers sees it. */
final class Part {
  static final String REFS = "refs";
  static final String FULL = "full";

  private final IndexPart stored;
  private final SealedFile refs;
  private final LayerStack stack;
  private final int depth;
  private final ElementKind kind;

  Part(IndexPart stored, LayerStack stack, int depth, ElementKind kind) {
    this.stored = stored;
    this.refs = Objects.requireNonNull(stored.files().get(REFS));
    this.stack = stack;
    this.depth = depth;
    this.kind = kind;
  }

  LeafReader reader() {
    return stored.opened(LeafReader.class, files -> Lucene.reader(new SealedDirectory(files)));
  }

  Directory files() {
    return new SealedDirectory(stored.files());
  }

  boolean isFull() {
    return stored.files().containsKey(FULL);
  }

  /** The number of documents, including those of changed or removed rows. */
  int size() {
    return (int) (refs.length() / Long.BYTES);
  }

  /** A document's row, or {@link GraphReader#NONE} if that has since been changed or removed. */
  long row(int doc) {
    long ref = refs.getLong((long) doc * Long.BYTES);
    return ref == GraphReader.NONE || stack.isShadowed(depth, kind, ref) ? GraphReader.NONE : ref;
  }
}
