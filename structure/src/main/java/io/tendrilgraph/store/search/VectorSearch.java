package io.tendrilgraph.store.search;

import io.tendrilgraph.store.catalog.Metric;
import io.tendrilgraph.store.read.GraphReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import org.apache.lucene.index.FloatVectorValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TopKnnCollector;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** One search of a vector index: by HNSW in the large parts, and exactly everywhere else. */
final class VectorSearch {
  /** Up to this many vectors of a part are compared one by one. */
  private static final int EXACT_LIMIT = 1024;

  /** The fewest candidates that a walk of the graph keeps. More raise both recall and time. */
  private static final int MIN_BEAM = 100;

  /** The graph is Euclidean, so for the Manhattan distance it only proposes candidates. */
  private static final int MANHATTAN_WIDENING = 4;

  private static final int POLL_MASK = 0xFFF;

  private final IndexedRows rows;
  private final Tenant tenant;
  private final LongPredicate allowed;
  private final Metric metric;
  private final float[] query;
  private final String field;
  private final int k;
  private final TopHits best;

  /** The query must be normalized as the index's vectors are. */
  VectorSearch(
      IndexedRows rows, Tenant tenant, LongPredicate allowed, Metric metric, float[] query, int k) {
    this.allowed = allowed;
    this.rows = rows;
    this.tenant = tenant;
    this.metric = metric;
    this.query = query;
    this.field = Vectors.field(query.length);
    this.k = k;
    this.best = TopHits.nearest(k, allowed);
  }

  List<Hit> nearest(long @Nullable [] among) throws IOException {
    if (among == null) {
      rows.forEachLoose(this::offerRow);
      for (Part part : rows.parts()) {
        rows.poll().run();
        search(part);
      }
    } else {
      for (long ref : among) {
        rows.poll().run();
        if (rows.includes(ref)) {
          offerRow(ref);
        }
      }
    }
    return best.bestFirst();
  }

  private void offerRow(long ref) {
    if (tenant.equals(rows.tenant(ref))) {
      float[] vector = Vectors.indexed(rows.vector(ref), rows.index().form());
      if (vector != null && vector.length == query.length) {
        best.offer(ref, Vectors.distance(metric, query, vector));
      }
    }
  }

  private void search(Part part) throws IOException {
    LeafReader reader = part.reader();
    Term own = tenant.asTerm();
    int count = reader.docFreq(own);
    if (count == 0 || reader.getFieldInfos().fieldInfo(field) == null) {
      return;
    }
    long beam = Math.max(MIN_BEAM, 2L * k) * (metric == Metric.MANHATTAN ? MANHATTAN_WIDENING : 1);
    if (count > EXACT_LIMIT && count > beam) {
      Bits ofTenant =
          count == part.size()
              ? new Bits.MatchAllBits(count)
              : bits(reader.postings(own), part.size());
      // A walk that has seen as many vectors as the tenant has is no longer the quicker way.
      TopKnnCollector walk = new TopKnnCollector((int) beam, count);
      reader.searchNearestVectors(field, query, walk, new Live(part, ofTenant, allowed));
      if (!walk.earlyTerminated() && walk.numCollected() >= beam) {
        offerCandidates(part, walk.topDocs().scoreDocs);
        return;
      }
    }
    FloatVectorValues vectors = reader.getFloatVectorValues(field);
    PostingsEnum docs = reader.postings(own, PostingsEnum.NONE);
    for (int seen = 1; docs.nextDoc() != DocIdSetIterator.NO_MORE_DOCS; seen++) {
      if ((seen & POLL_MASK) == 0) {
        rows.poll().run();
      }
      offerDoc(part, vectors, docs.docID());
    }
  }

  private void offerCandidates(Part part, ScoreDoc[] bestFirst) throws IOException {
    int taken = metric == Metric.MANHATTAN ? bestFirst.length : k;
    while (taken < bestFirst.length && bestFirst[taken].score >= bestFirst[k - 1].score) {
      taken++;
    }
    int[] docs = new int[taken];
    Arrays.setAll(docs, i -> bestFirst[i].doc);
    Arrays.sort(docs);
    FloatVectorValues vectors = part.reader().getFloatVectorValues(field);
    for (int doc : docs) {
      offerDoc(part, vectors, doc);
    }
  }

  /** Takes documents in ascending order. */
  private void offerDoc(Part part, FloatVectorValues vectors, int doc) throws IOException {
    long ref = part.row(doc);
    if (ref != GraphReader.NONE
        && (vectors.docID() < doc ? vectors.advance(doc) : vectors.docID()) == doc) {
      best.offer(ref, Vectors.distance(metric, query, vectors.vectorValue()));
    }
  }

  private static Bits bits(DocIdSetIterator docs, int size) throws IOException {
    FixedBitSet bits = new FixedBitSet(size);
    bits.or(docs);
    return bits;
  }

  private record Live(Part part, Bits ofTenant, LongPredicate allowed) implements Bits {
    @Override
    public boolean get(int doc) {
      long ref = ofTenant.get(doc) ? part.row(doc) : GraphReader.NONE;
      return ref != GraphReader.NONE && allowed.test(ref);
    }

    @Override
    public int length() {
      return part.size();
    }
  }
}
