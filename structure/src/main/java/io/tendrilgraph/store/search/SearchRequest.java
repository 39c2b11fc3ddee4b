package io.tendrilgraph.store.search;

import io.tendrilgraph.store.catalog.IndexKind;
import io.tendrilgraph.store.read.ElementKind;
import java.io.Serializable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A search of a text or vector index.
 *
 * @param query text, or a list of numbers
 * @param k the most hits to give
 */
public record SearchRequest(
    IndexKind kind,
    ElementKind element,
    String label,
    String key,
    @Nullable Object query,
    long k,
    @Nullable Object tenant)
    implements Serializable {
  @Override
  public String toString() {
    return kind.name().toLowerCase(Locale.ROOT) + "Search(" + label + "," + key + "," + k + ")";
  }
}
