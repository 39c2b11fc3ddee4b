package io.tendrilgraph.store.search;

import io.tendrilgraph.error.IndexViolationException;
import io.tendrilgraph.error.SearchException;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.layer.IndexForm;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.Props;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Limits the heap that one row may take in a text or range index. Lucene indexes a document whole,
 * so a row beyond the limit would fail every checkpoint.
 */
public final class RowSizeLimit {
  private static final long LIMIT = Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 6);

  /** The heap that Lucene takes for a distinct term, beside twice its bytes. */
  private static final int TERM_COST = 100;

  /** The heap for a value of a range index: two fields and two terms, beside their bytes. */
  private static final int RANGE_VALUE_COST = 400;

  /** No row takes more heap to index than this many times its weight. */
  private static final int MAX_COST_PER_BYTE = 128;

  private RowSizeLimit() {}

  /** Whether the limit applies to an index. */
  public static boolean appliesTo(IndexKey index) {
    return index.form() == IndexForm.WORDS || index.form() == IndexForm.ORDERED;
  }

  /** A quick test that rules out nearly every row. */
  public static boolean mayExceed(Prop[] props) {
    return Props.weight(props) > LIMIT / MAX_COST_PER_BYTE;
  }

  /** Throws {@link SearchException} for each row that it is given and that is too large. */
  public static LongConsumer ofRows(IndexDefinition definition, IndexKey index, LayerStack graph) {
    IndexedRows rows = new IndexedRows(index, graph, () -> {});
    return ref -> {
      if (rows.includes(ref) && isExceededBy(index.form(), rows.values(ref))) {
        throw new SearchException(
            SearchException.Fault.VALUE,
            "the value of id "
                + graph.id(index.kind(), ref)
                + " is too large for the "
                + definition
                + ": it has so many "
                + (index.form() == IndexForm.WORDS ? "different words" : "values")
                + " that indexing it takes more than "
                + LIMIT
                + " bytes of heap. Split it among several elements, or raise the heap.");
      }
    };
  }

  /** As {@link #ofRows}, but throws {@link IndexViolationException}. */
  public static LongConsumer ofCommit(
      IndexDefinition definition, IndexKey index, LayerStack graph) {
    LongConsumer check = ofRows(definition, index, graph);
    return ref -> {
      try {
        check.accept(ref);
      } catch (SearchException broken) {
        throw new IndexViolationException("Cannot commit: " + broken.getMessage(), broken);
      }
    };
  }

  static boolean isExceededBy(IndexForm form, List<@Nullable Object> values) {
    if (form == IndexForm.WORDS) {
      return hasTooManyWords(new WordTokenizer(values));
    }
    return values.size() > 1
        && values.stream().mapToLong(v -> RANGE_VALUE_COST + 6L * RangeKeys.of(v).length).sum()
            > LIMIT;
  }

  private static boolean hasTooManyWords(WordTokenizer words) {
    if (words.chars() <= LIMIT / MAX_COST_PER_BYTE) {
      return false;
    }
    LongSet seen = new LongOpenHashSet();
    long cost = 0;
    for (String word = words.next(); word != null && cost <= LIMIT; word = words.next()) {
      long hash = 0;
      int bytes = 0;
      for (int i = 0; i < word.length(); i++) {
        hash = (Long.rotateLeft(hash, 23) ^ word.charAt(i)) * 0x9E3779B97F4A7C15L;
        bytes += word.charAt(i) < 0x80 ? 1 : 3;
      }
      cost += seen.add(hash) ? TERM_COST + 2L * bytes : 0;
    }
    return cost > LIMIT;
  }
}
