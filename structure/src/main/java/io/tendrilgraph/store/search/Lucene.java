package io.tendrilgraph.store.search;

import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.catalog.SearchOptions;
import java.io.IOException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.lucene.codecs.KnnVectorsFormat;
import org.apache.lucene.codecs.KnnVectorsReader;
import org.apache.lucene.codecs.KnnVectorsWriter;
import org.apache.lucene.codecs.lucene912.Lucene912Codec;
import org.apache.lucene.codecs.lucene99.Lucene99HnswVectorsFormat;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.NoMergeScheduler;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.Directory;

/** Opens Lucene's readers and writers, all with the same settings. */
final class Lucene {
  /** Kept, since a logger that nobody holds forgets its level. */
  private static final Logger VECTOR_API_ADVICE =
      Logger.getLogger("org.apache.lucene.internal.vectorization.VectorizationProvider");

  /** Above what a part may take, so that the writer flushes only when it is closed. */
  private static final int NEVER_FLUSH_MEGABYTES = 1900;

  static {
    // From Java 20 on it warns that an incubating module is off, or that Java is too new for it.
    if (VECTOR_API_ADVICE.getLevel() == null) {
      VECTOR_API_ADVICE.setLevel(Level.SEVERE);
    }
  }

  private Lucene() {}

  /** A writer of one leaf, whose documents are numbered as they are added. */
  static IndexWriter writer(Directory directory) throws IOException {
    KnnVectorsFormat vectors = new LongVectors();
    IndexWriterConfig config =
        new IndexWriterConfig(null)
            .setCodec(
                new Lucene912Codec() {
                  @Override
                  public KnnVectorsFormat getKnnVectorsFormatForField(String field) {
                    return vectors;
                  }
                })
            .setMergePolicy(NoMergePolicy.INSTANCE)
            .setMergeScheduler(NoMergeScheduler.INSTANCE)
            .setRAMBufferSizeMB(NEVER_FLUSH_MEGABYTES)
            .setUseCompoundFile(false);
    return new IndexWriter(directory, config);
  }

  static LeafReader reader(Directory directory) {
    try {
      return DirectoryReader.open(directory).leaves().get(0).reader();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  static StoreException unreadable(IOException cause) {
    return new StoreException("Cannot read an index: " + cause, cause);
  }

  /** Lucene's own HNSW format, under its own name, without its limit of 1,024 dimensions. */
  private static final class LongVectors extends KnnVectorsFormat {
    private final KnnVectorsFormat stock = new Lucene99HnswVectorsFormat();

    LongVectors() {
      super("Lucene99HnswVectorsFormat");
    }

    @Override
    public KnnVectorsWriter fieldsWriter(SegmentWriteState state) throws IOException {
      return stock.fieldsWriter(state);
    }

    @Override
    public KnnVectorsReader fieldsReader(SegmentReadState state) throws IOException {
      return stock.fieldsReader(state);
    }

    @Override
    public int getMaxDimensions(String field) {
      return SearchOptions.MAX_DIMENSION;
    }
  }
}
