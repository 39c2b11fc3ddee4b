package io.tendrilgraph.store.catalog;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a text or vector index.
 *
 * @param tenantKey the property that holds the tenant, to which each search is limited
 * @param dimension the length of the vectors, or 0 for that of those present
 */
public record SearchOptions(@Nullable String tenantKey, int dimension, Metric metric) {
  public static final int MAX_DIMENSION = 16_384;
  public static final SearchOptions NONE = new SearchOptions(null, 0, Metric.COSINE);

  public SearchOptions {
    if (dimension < 0 || dimension > MAX_DIMENSION) {
      throw new IllegalArgumentException("A vector's dimension is from 1 to " + MAX_DIMENSION);
    }
  }

  void addTo(Map<String, Object> fields) {
    if (tenantKey != null) {
      fields.put("tenant", tenantKey);
    }
    fields.put("dimension", dimension);
    fields.put("metric", metric.name());
  }

  static SearchOptions from(Map<?, ?> fields) {
    return fields.get("dimension") instanceof Integer dimension
        ? new SearchOptions(
            (String) fields.get("tenant"),
            dimension,
            Metric.valueOf(String.valueOf(fields.get("metric"))))
        : NONE;
  }
}
