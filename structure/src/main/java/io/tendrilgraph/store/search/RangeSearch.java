package io.tendrilgraph.store.search;

import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** One read of a range index. It gives up once a scan would be quicker. */
final class RangeSearch {
  /** An entry of the index costs about as much as this many rows of a scan. */
  private static final int ENTRY_COST = 8;

  private static final int MIN_ENTRIES = 1024;
  private static final int MAX_FOUND = 1 << 20;

  /** Receives each live row under a key. Returns false to stop. */
  private interface Visitor {
    boolean visit(long ref, BytesRef term);
  }

  private final IndexedRows rows;
  private final List<Part> parts;
  private final Refs found = new Refs();
  private long entriesLeft;

  RangeSearch(IndexedRows rows, long maxEntries) {
    this.rows = rows;
    this.parts = rows.parts();
    long size = parts.stream().mapToLong(Part::size).sum();
    entriesLeft =
        Math.min(Math.min(MAX_FOUND, maxEntries), Math.max(MIN_ENTRIES, size / ENTRY_COST));
  }

  /** As {@link Searches#within}. */
  long @Nullable [] within(ValueRange range) throws IOException {
    addSealed(range);
    return finish(range);
  }

  /** As {@link Searches#topN}. */
  long @Nullable [] topN(ValueRange range, TopNRequest wanted) throws IOException {
    ValueRange read = wanted.order().unplaced;
    addSealed(read);
    LongSet unplaced = new LongOpenHashSet(found.array(), 0, found.size());
    for (ValueRange run : wanted.order().runs) {
      ValueRange open = range.and(run);
      for (Part part : parts) {
        Cutoff cutoff = new Cutoff(wanted, unplaced);
        walk(part, open, wanted.descending(), cutoff);
        open = open.and(cutoff.kept);
      }
      read = read.or(open);
    }
    return finish(read);
  }

  /**
   * Collects rows until it has {@code wanted.count()}, and then those that may tie with the last.
   */
  private final class Cutoff implements Visitor {
    private final TopNRequest wanted;
    private final LongSet unplaced;
    private ValueRange kept = ValueRange.ANY.or(ValueRange.MISSING);
    private long counted;

    Cutoff(TopNRequest wanted, LongSet unplaced) {
      this.wanted = wanted;
      this.unplaced = unplaced;
    }

    @Override
    public boolean visit(long ref, BytesRef term) {
      if (counted >= wanted.count()) {
        boolean mayTie = kept.holds(keyOf(term));
        if (mayTie) {
          found.add(ref);
        }
        return mayTie;
      }
      if (!unplaced.contains(ref) && wanted.counts().test(ref)) {
        found.add(ref);
        if (++counted == wanted.count()) {
          byte[] reach = RangeKeys.reach(keyOf(term), !wanted.descending());
          kept =
              wanted.descending()
                  ? ValueRange.keys(reach, RangeKeys.above(RangeKeys.OTHER))
                  : ValueRange.keys(RangeKeys.bare(RangeKeys.MISSING), reach);
        }
      }
      return true;
    }

    private byte[] keyOf(BytesRef term) {
      byte[] bytes = BytesRef.deepCopyOf(term).bytes;
      return wanted.descending() ? RangeKeys.complement(bytes) : bytes;
    }
  }

  private void addSealed(ValueRange range) throws IOException {
    for (Part part : parts) {
      walk(
          part,
          range,
          false,
          (ref, term) -> {
            found.add(ref);
            return true;
          });
    }
  }

  private void walk(Part part, ValueRange range, boolean descending, Visitor visitor)
      throws IOException {
    TermsEnum terms = part.reader().terms(descending ? RangeKeys.DOWN : RangeKeys.UP).iterator();
    List<ValueRange.Span> spans = range.spans();
    PostingsEnum docs = null;
    for (int i = 0; i < spans.size(); i++) {
      rows.poll().run();
      ValueRange.Span span =
          descending ? complement(spans.get(spans.size() - 1 - i)) : spans.get(i);
      if (terms.seekCeil(span.low()) == TermsEnum.SeekStatus.END) {
        return;
      }
      for (BytesRef term = terms.term();
          term != null && term.compareTo(span.high()) <= 0;
          term = terms.next()) {
        docs = terms.postings(docs, PostingsEnum.NONE);
        while (docs.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
          long ref = part.row(docs.docID());
          if (--entriesLeft < 0 || (ref != GraphReader.NONE && !visitor.visit(ref, term))) {
            return;
          }
        }
      }
    }
  }

  /** The low end is padded, since the complements of the keys that it begins come after it. */
  private static ValueRange.Span complement(ValueRange.Span span) {
    byte[] last = Arrays.copyOf(span.low().bytes, span.low().length + Long.BYTES * 2);
    return new ValueRange.Span(
        new BytesRef(RangeKeys.complement(span.high().bytes)),
        new BytesRef(RangeKeys.complement(last)));
  }

  /** Adds the loose rows in a range, and puts all in order. */
  private long @Nullable [] finish(ValueRange range) {
    boolean complete =
        entriesLeft >= 0
            && rows.visitLoose(
                !range.holds(RangeKeys.bare(RangeKeys.MISSING)),
                ref -> {
                  for (byte[] key : RangeKeys.ofRow(rows.values(ref))) {
                    if (range.holds(key)) {
                      found.add(ref);
                      break;
                    }
                  }
                  return found.size() <= MAX_FOUND;
                });
    if (!complete) {
      return null;
    }
    found.sortDistinct(Long.MAX_VALUE);
    return Arrays.copyOf(found.array(), found.size());
  }
}
