package io.tendrilgraph.store.search;

import io.tendrilgraph.error.SearchException;
import io.tendrilgraph.store.read.GraphReader;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TermStatistics;
import org.apache.lucene.search.similarities.BM25Similarity;
import org.apache.lucene.search.similarities.Similarity;
import org.apache.lucene.util.SmallFloat;
import org.jspecify.annotations.Nullable;

/** One search of a text index: BM25, with the tenant's statistics summed over all the layers. */
final class TextSearch {
  private static final int MAX_WORDS = 1024;
  private static final int POLL_MASK = 0xFFF;

  /** A row as it is scored: its number of words, and how often it has each of the query's. */
  private record Match(long ref, int length, IntList counts) {}

  private final IndexedRows rows;
  private final Tenant tenant;
  private final List<String> words;

  /** The place of each word in {@link #words}. */
  private final Map<String, Integer> places = new LinkedHashMap<>();

  private final List<Term> terms = new ArrayList<>();
  private final BM25Similarity similarity = new BM25Similarity();
  private final long[] rowsWithWord;
  private long rowCount;
  private long wordCount;

  TextSearch(IndexedRows rows, Tenant tenant, String query) {
    this.rows = rows;
    this.tenant = tenant;
    WordTokenizer given = new WordTokenizer(List.of(query));
    for (String word = given.next();
        word != null && places.size() <= MAX_WORDS;
        word = given.next()) {
      places.putIfAbsent(word, places.size());
    }
    words = List.copyOf(places.keySet());
    if (words.size() > MAX_WORDS) {
      throw new SearchException(
          SearchException.Fault.VALUE,
          "A text search takes " + MAX_WORDS + " different words at most");
    }
    byte[] prefix = tenant.term();
    words.forEach(
        word -> terms.add(new Term(WordTokenizer.FIELD, WordTokenizer.term(prefix, word))));
    rowsWithWord = new long[words.size()];
  }

  List<Hit> best(TopHits best, long @Nullable [] among) throws IOException {
    List<Part> parts = rows.parts();
    for (Part part : parts) {
      count(part.reader());
    }
    List<Match> matches = countLoose();
    if (Arrays.stream(rowsWithWord).allMatch(count -> count == 0)) {
      return List.of();
    }
    Similarity.SimScorer[] scorers = new Similarity.SimScorer[words.size()];
    Arrays.setAll(scorers, i -> similarity.scorer(1, collection(), statistics(i)));
    if (among == null) {
      matches.forEach(match -> offer(match, scorers, best));
      for (Part part : parts) {
        search(part, best);
      }
    } else {
      for (long ref : among) {
        rows.poll().run();
        Match match = rows.includes(ref) ? read(ref) : null;
        if (match != null) {
          offer(match, scorers, best);
        }
      }
    }
    return best.bestFirst();
  }

  private void count(LeafReader reader) throws IOException {
    Term own = tenant.asTerm();
    rowCount += reader.docFreq(own);
    wordCount += reader.totalTermFreq(own);
    for (int i = 0; i < terms.size(); i++) {
      rowsWithWord[i] += reader.docFreq(terms.get(i));
    }
  }

  /** Adds the loose rows to the statistics, and gives those that have a word of the query. */
  private List<Match> countLoose() {
    List<Match> matches = new ArrayList<>();
    rows.forEachLoose(
        ref -> {
          Match match = read(ref);
          if (match != null) {
            rowCount++;
            wordCount += match.length();
            boolean any = false;
            for (int i = 0; i < words.size(); i++) {
              rowsWithWord[i] += Integer.signum(match.counts().getInt(i));
              any |= match.counts().getInt(i) > 0;
            }
            if (any) {
              matches.add(match);
            }
          }
        });
    return matches;
  }

  /** Null for a row of another tenant, or with no words. */
  private @Nullable Match read(long ref) {
    if (!tenant.equals(rows.tenant(ref))) {
      return null;
    }
    WordTokenizer own = new WordTokenizer(rows.values(ref));
    int[] counts = new int[words.size()];
    int length = 0;
    for (String word = own.next(); word != null; word = own.next()) {
      Integer place = places.get(word);
      if (place != null) {
        counts[place]++;
      }
      if ((++length & POLL_MASK) == 0) {
        rows.poll().run();
      }
    }
    return length == 0 ? null : new Match(ref, length, IntList.of(counts));
  }

  /** Rounds the length and the sum as Lucene does, so that sealing a row keeps its score. */
  private static void offer(Match match, Similarity.SimScorer[] scorers, TopHits best) {
    long norm = SmallFloat.intToByte4(match.length());
    double score = 0;
    boolean any = false;
    for (int i = 0; i < scorers.length; i++) {
      if (match.counts().getInt(i) > 0) {
        score += scorers[i].score((float) match.counts().getInt(i), norm);
        any = true;
      }
    }
    if (any) {
      best.offer(match.ref(), (float) score);
    }
  }

  private CollectionStatistics collection() {
    return new CollectionStatistics(WordTokenizer.FIELD, rowCount, rowCount, wordCount, rowCount);
  }

  private TermStatistics statistics(int word) {
    long count = Math.max(1, rowsWithWord[word]);
    return new TermStatistics(terms.get(word).bytes(), count, count);
  }

  private void search(Part part, TopHits best) throws IOException {
    IndexSearcher searcher =
        new IndexSearcher(part.reader()) {
          @Override
          public CollectionStatistics collectionStatistics(String field) {
            return collection();
          }

          @Override
          public TermStatistics termStatistics(Term term, int docFreq, long totalTermFreq) {
            return statistics(terms.indexOf(term));
          }
        };
    searcher.setQueryCache(null);
    searcher.setSimilarity(similarity);
    BooleanQuery.Builder anyWord = new BooleanQuery.Builder();
    terms.forEach(term -> anyWord.add(new TermQuery(term), BooleanClause.Occur.SHOULD));
    Query query = searcher.rewrite(anyWord.build());
    BulkScorer scorer =
        searcher
            .createWeight(query, ScoreMode.TOP_SCORES, 1)
            .bulkScorer(part.reader().getContext());
    if (scorer != null) {
      scorer.score(new Collecting(part, best), null, 0, DocIdSetIterator.NO_MORE_DOCS);
    }
  }

  /** Offers a part's live matches, and lets Lucene skip those that cannot be among the best. */
  private final class Collecting implements LeafCollector {
    private final Part part;
    private final TopHits best;
    private @Nullable Scorable scorer;
    private int seen;

    Collecting(Part part, TopHits best) {
      this.part = part;
      this.best = best;
    }

    @Override
    public void setScorer(Scorable current) {
      scorer = current;
    }

    @Override
    public void collect(int doc) throws IOException {
      if ((++seen & POLL_MASK) == 0) {
        rows.poll().run();
      }
      long ref = part.row(doc);
      if (ref != GraphReader.NONE) {
        Scorable current = Objects.requireNonNull(scorer);
        best.offer(ref, current.score());
        Hit worst = best.worst();
        if (worst != null) {
          current.setMinCompetitiveScore((float) worst.measure());
        }
      }
    }
  }
}
