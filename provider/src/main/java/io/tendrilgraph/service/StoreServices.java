package io.tendrilgraph.service;

import io.tendrilgraph.process.language.Parameters;
import io.tendrilgraph.store.StoreStatistics;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.catalog.IndexKind;
import io.tendrilgraph.store.catalog.Metric;
import io.tendrilgraph.store.catalog.SearchOptions;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.structure.StoreGraph;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The services for indexes and checkpoints. Changes to indexes are part of the caller's
 * transaction. An index or a checkpoint is the whole graph's, so no restricted caller may make one.
 */
final class StoreServices {
  private static final Map<String, String> INDEX =
      Map.of(
          "label",
          "The label of the indexed elements; all labels if it is left out",
          "property",
          "The indexed property key, or for equality a list of keys",
          "kind",
          "equality (the default), range, text or vector",
          "element",
          "vertex (the default) or edge",
          "unique",
          "Whether no two elements may have equal values; false by default",
          "tenantProperty",
          "For text and vector: the key within one value of which it is searched",
          "dimension",
          "For vector: the length of the vectors; by default that of those present",
          "metric",
          "For vector: cosine (the default), euclidean or manhattan");

  private StoreServices() {}

  static List<TendrilService> of(StoreGraph graph) {
    return List.of(
        new StartService(
            "tendril.index.create",
            INDEX,
            parameters -> {
              IndexDefinition index = definition(parameters);
              graph.createIndex(index);
              return List.of(describe(index));
            }),
        new StartService(
            "tendril.index.drop",
            INDEX,
            parameters ->
                Stream.ofNullable(graph.dropIndex(definition(parameters)))
                    .map(StoreServices::describe)
                    .toList()),
        new StartService(
                "tendril.index.list",
                Map.of(),
                parameters -> graph.indexes().stream().map(StoreServices::describe).toList())
            .obeying(Restriction.PARTITION, Restriction.SUBGRAPH, Restriction.READ_ONLY),
        new StartService(
            "tendril.checkpoint",
            Map.of(),
            parameters -> {
              graph.checkpoint();
              return List.of(describe(graph.statistics()));
            }));
  }

  private static IndexDefinition definition(Parameters parameters) {
    return new IndexDefinition(
        parameters.choice("element", ElementKind.VERTEX),
        parameters.has("label") ? parameters.text("label") : null,
        keys(parameters),
        parameters.choice("kind", IndexKind.EQUALITY),
        parameters.flag("unique"),
        new SearchOptions(
            parameters.values().containsKey("tenantProperty")
                ? parameters.text("tenantProperty")
                : null,
            (int) Math.min(parameters.count("dimension", 0), Integer.MAX_VALUE),
            parameters.choice("metric", Metric.COSINE)));
  }

  private static List<String> keys(Parameters parameters) {
    if (parameters.any("property") instanceof String key) {
      return List.of(key);
    }
    if (parameters.any("property") instanceof Collection<?> keys
        && keys.stream().allMatch(String.class::isInstance)) {
      return keys.stream().map(String.class::cast).toList();
    }
    throw parameters.invalid("property", "a string or a list of strings");
  }

  /** The parameters that would create the index. */
  private static Map<String, Object> describe(IndexDefinition index) {
    Map<String, Object> fields = new LinkedHashMap<>();
    if (index.label() != null) {
      fields.put("label", index.label());
    }
    fields.put("property", index.keys().size() == 1 ? index.key() : new ArrayList<>(index.keys()));
    fields.put("kind", Parameters.spell(index.kind()));
    fields.put("element", Parameters.spell(index.element()));
    fields.put("unique", index.unique());
    SearchOptions options = index.options();
    if (options.tenantKey() != null) {
      fields.put("tenantProperty", options.tenantKey());
    }
    if (options.dimension() != 0) {
      fields.put("dimension", options.dimension());
    }
    if (index.kind() == IndexKind.VECTOR) {
      fields.put("metric", Parameters.spell(options.metric()));
    }
    return fields;
  }

  private static Map<String, Object> describe(StoreStatistics statistics) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("segments", statistics.segments());
    fields.put("bytes", statistics.segmentBytes());
    return fields;
  }
}
