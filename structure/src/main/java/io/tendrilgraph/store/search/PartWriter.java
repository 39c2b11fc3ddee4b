package io.tendrilgraph.store.search;

import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Writes one index of a new segment, in bounded heap. Indexing costs far more than copying, so a
 * part that a merge would hardly change is carried over as it is.
 */
public final class PartWriter {
  /** A part is on the heap twice as it is finished, and three segments may be written at once. */
  private static final long PART_HEAP = Math.min(512L << 20, Runtime.getRuntime().maxMemory() / 16);

  /** A part that is not full is carried over if it has this many times the rows to be indexed. */
  private static final int CARRIED_RATIO = 16;

  private static final int CARRIED_MIN_ROWS = 1024;
  private static final double CARRIED_MIN_LIVE = 0.9;

  private record Source(Part part, long live) {
    boolean isWorthCarrying() {
      return live >= CARRIED_MIN_LIVE * part.size() && (part.isFull() || live >= CARRIED_MIN_ROWS);
    }
  }

  private final IndexedRows rows;
  private final PartSink sink;

  private final Refs refs = new Refs();
  private @Nullable IndexWriter writer;
  private long toIndex;

  private PartWriter(IndexKey index, LayerStack sources, PartSink sink) {
    this.rows = new IndexedRows(index, sources, sink::poll);
    this.sink = sink;
  }

  /**
   * Writes the parts that hold the live rows of {@code sources}.
   *
   * @return false if the parts are incomplete, because a row is beyond the {@link RowSizeLimit}. A
   *     store has such a row if it was committed with a larger heap, or before there was a limit.
   */
  public static boolean write(IndexKey index, LayerStack sources, PartSink sink)
      throws IOException {
    try {
      new PartWriter(index, sources, sink).write();
      return true;
    } catch (Documents.TooLargeException e) {
      LoggerFactory.getLogger(PartWriter.class)
          .warn(
              "The value of id {} is too large to index with this heap, so queries will read its"
                  + " segment row by row. Remove the value or raise the heap, then compact.",
              sources.id(index.kind(), e.ref));
      return false;
    }
  }

  private void write() throws IOException {
    try {
      for (Part part : carryOver()) {
        for (int doc = 0; doc < part.size(); doc++) {
          if (part.row(doc) != GraphReader.NONE) {
            add(part.row(doc));
          }
        }
      }
      rows.forEachLoose(this::add);
      finishPart();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } finally {
      if (writer != null) {
        writer.rollback();
      }
    }
  }

  /** Copies the parts that are worth it, and gives the others. */
  private List<Part> carryOver() throws IOException {
    List<Source> sources = new ArrayList<>();
    for (Part part : rows.parts()) {
      Source source =
          new Source(
              part,
              IntStream.range(0, part.size())
                  .filter(doc -> part.row(doc) != GraphReader.NONE)
                  .count());
      if (part.isFull() && source.isWorthCarrying()) {
        copy(part);
      } else {
        sources.add(source);
        toIndex += source.live();
      }
    }
    rows.forEachLoose(ref -> toIndex++);
    sources.sort(Comparator.comparingLong(Source::live).reversed());
    List<Part> others = new ArrayList<>();
    for (Source source : sources) {
      if (source.isWorthCarrying() && source.live() >= CARRIED_RATIO * (toIndex - source.live())) {
        copy(source.part());
        toIndex -= source.live();
      } else {
        others.add(source.part());
      }
    }
    return others;
  }

  private void copy(Part part) throws IOException {
    for (int doc = 0; doc < part.size(); doc++) {
      refs.add(part.row(doc));
    }
    store(part.files());
  }

  private void add(long ref) {
    sink.poll();
    List<Field> fields = Documents.of(rows, ref);
    if (fields.isEmpty()) {
      return;
    }
    try {
      if (writer == null) {
        writer = Lucene.writer(new ByteBuffersDirectory());
      }
      writer.addDocument(fields);
      refs.add(ref);
      if (writer.ramBytesUsed() + (long) refs.size() * Long.BYTES >= PART_HEAP) {
        finishPart();
        sink.addFile(Part.FULL, 0, unused -> {});
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void finishPart() throws IOException {
    if (writer != null) {
      try (Directory files = writer.getDirectory()) {
        writer.close();
        writer = null;
        store(files);
      }
    }
  }

  /** Stores a part's files, with the refs gathered for it. */
  private void store(Directory files) throws IOException {
    sink.beginPart();
    for (String name : files.listAll()) {
      if (!name.equals(Part.REFS)) {
        try (IndexInput in = files.openInput(name, IOContext.READONCE)) {
          sink.addFile(name, in.length(), next -> in.readBytes(next, 0, next.length));
        }
      }
    }
    ByteBuffer packed =
        ByteBuffer.allocate(refs.size() * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    packed.asLongBuffer().put(refs.array(), 0, refs.size());
    sink.addFile(Part.REFS, packed.capacity(), packed::get);
    refs.clear();
  }
}
