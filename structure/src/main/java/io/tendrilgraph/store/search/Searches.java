package io.tendrilgraph.store.search;

import io.tendrilgraph.error.SearchException;
import io.tendrilgraph.store.catalog.Catalog;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.catalog.IndexKind;
import io.tendrilgraph.store.layer.Labels;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.read.Refs;
import java.io.IOException;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads the range, text and vector indexes as one transaction sees them, its own writes included.
 */
public final class Searches {
  /** A reader that exposes its layers. They may be used only during one call. */
  public interface Host extends GraphReader {
    /** Fails once the transaction has ended. */
    LayerStack stack();

    Catalog catalog();

    void countIndexLookup();

    /** Runs a read of the layers, during which no other thread may use or end the transaction. */
    default <T extends @Nullable Object> T exclusively(Supplier<T> read) {
      return read.get();
    }
  }

  private interface RangeRead {
    long @Nullable [] from(RangeSearch search) throws IOException;
  }

  private final Host host;
  private final Runnable poll;

  /** {@code poll} is run now and then, and throws to end a search. */
  public Searches(GraphReader reader, Runnable poll) {
    this.host = (Host) reader;
    this.poll = poll;
  }

  /**
   * Each element of the label that may have a value in a range, once, in the order of their refs. A
   * range index on the key must cover the label; null stands for all labels.
   *
   * @return null when there are so many that a scan is quicker
   */
  public @Nullable RefCursor within(
      ElementKind kind, @Nullable String label, String key, ValueRange range) {
    return within(kind, label, key, range, Long.MAX_VALUE);
  }

  /** The same, but it also gives up after reading {@code maxEntries} of the index. */
  public @Nullable RefCursor within(
      ElementKind kind, @Nullable String label, String key, ValueRange range, long maxEntries) {
    return read(kind, label, key, maxEntries, search -> search.within(range));
  }

  /**
   * As {@link #within}, but leaves out elements that a stable sort by the key would be sure to put
   * after the wanted rows.
   */
  public @Nullable RefCursor topN(
      ElementKind kind, @Nullable String label, String key, ValueRange range, TopNRequest wanted) {
    IntPredicate labels = labels(label);
    LongPredicate counts = ref -> labels.test(host.label(kind, ref)) && wanted.counts().test(ref);
    TopNRequest request =
        new TopNRequest(wanted.count(), wanted.descending(), wanted.order(), guarded(counts));
    return read(kind, label, key, Long.MAX_VALUE, search -> search.topN(range, request));
  }

  /** An index on all labels may be read for the elements of one. */
  private IntPredicate labels(@Nullable String label) {
    return Labels.matching(label == null ? GraphReader.ANY : host.nameId(label));
  }

  /** A caller's predicate may end the transaction, and with it the pin on the parts. */
  private LongPredicate guarded(LongPredicate test) {
    return ref -> {
      boolean passes = test.test(ref);
      host.stack();
      return passes;
    };
  }

  private @Nullable RefCursor read(
      ElementKind kind, @Nullable String label, String key, long maxEntries, RangeRead read) {
    return host.<@Nullable RefCursor>exclusively(
        () -> {
          long[] refs;
          try {
            refs =
                read.from(
                    new RangeSearch(rowsOf(find(IndexKind.RANGE, kind, label, key)), maxEntries));
          } catch (IOException e) {
            throw Lucene.unreadable(e);
          }
          if (refs == null) {
            return null;
          }
          host.countIndexLookup();
          return new Listed(kind, labels(label), refs);
        });
  }

  /**
   * The best hits of a text or vector index, best first.
   *
   * @param among the only elements to rank, each once; or null for all
   * @throws SearchException if there is no such index, or the request does not suit it
   */
  public List<Hit> search(SearchRequest request, long @Nullable [] among) {
    return host.exclusively(() -> rank(request, among, ref -> true));
  }

  /**
   * The best hits among the elements that are {@code allowed}. That is asked only of those that
   * could be among the best.
   */
  public List<Hit> search(SearchRequest request, long @Nullable [] among, LongPredicate allowed) {
    return host.exclusively(() -> rank(request, among, guarded(allowed)));
  }

  private List<Hit> rank(SearchRequest request, long @Nullable [] among, LongPredicate allowed) {
    IndexDefinition index = find(request.kind(), request.element(), request.label(), request.key());
    if (request.k() < 1) {
      throw new SearchException(
          SearchException.Fault.VALUE, "A search needs a k of 1 or more, not " + request.k());
    }
    int k = (int) Math.min(request.k(), Integer.MAX_VALUE);
    Tenant tenant = tenant(index, request.tenant());
    IndexedRows rows = rowsOf(index);
    host.countIndexLookup();
    try {
      if (index.kind() == IndexKind.VECTOR) {
        float[] query = new VectorValidator(index, rows).query(request.query());
        return new VectorSearch(rows, tenant, allowed, index.options().metric(), query, k)
            .nearest(among);
      }
      if (request.query() instanceof String text) {
        return new TextSearch(rows, tenant, text).best(TopHits.highest(k, allowed), among);
      }
      throw new SearchException(
          SearchException.Fault.VALUE, "The query for the " + index + " must be a string");
    } catch (IOException e) {
      throw Lucene.unreadable(e);
    }
  }

  private static Tenant tenant(IndexDefinition index, @Nullable Object value) {
    String key = index.options().tenantKey();
    if (key == null && value != null) {
      throw new SearchException(
          SearchException.Fault.TENANT, "The " + index + " has no tenants, but one was given");
    }
    Tenant tenant = key == null ? Tenant.EVERYONE : Tenant.of(value);
    if (tenant == null) {
      throw new SearchException(
          SearchException.Fault.TENANT,
          "A search of the "
              + index
              + " needs a tenant: a value of '"
              + key
              + "' that is a string, number or boolean");
    }
    return tenant;
  }

  private IndexDefinition find(
      IndexKind kind, ElementKind element, @Nullable String label, String key) {
    IndexDefinition index = host.catalog().index(kind, element, label, key);
    if (index != null) {
      return index;
    }
    throw new SearchException(
        SearchException.Fault.NO_INDEX,
        "There is no " + new IndexDefinition(element, label, key, kind, false));
  }

  private IndexedRows rowsOf(IndexDefinition index) {
    Catalog catalog = host.catalog();
    return new IndexedRows(
        catalog.indexKeys().get(catalog.indexes().indexOf(index)), host.stack(), poll);
  }

  private static final class Listed implements RefCursor {
    private static final int RUN = 256;

    private final ElementKind kind;
    private final IntPredicate labels;
    private final long[] refs;
    private int taken;

    Listed(ElementKind kind, IntPredicate labels, long[] refs) {
      this.labels = labels;
      this.kind = kind;
      this.refs = refs;
    }

    @Override
    public boolean next(GraphReader reader, Refs out) {
      for (int end = Math.min(refs.length, taken + RUN); taken < end; taken++) {
        int label = reader.label(kind, refs[taken]);
        if (label != GraphReader.UNKNOWN_NAME && labels.test(label)) {
          out.add(refs[taken]);
        }
      }
      return taken < refs.length;
    }
  }
}
