package io.tendrilgraph.service;

import io.tendrilgraph.store.StoreStatistics;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.catalog.IndexKind;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.structure.StoreGraph;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.service.ServiceRegistry;

/**
 * The services for indexes and checkpoints. Changes to indexes are part of the caller's
 * transaction.
 */
public final class StoreServices {
  private static final Map<String, String> INDEX =
      Map.of(
          "label", "The label of the indexed elements",
          "property", "The indexed property key",
          "kind", "equality (the default)",
          "element", "vertex (the default) or edge",
          "unique", "Whether no two elements may have equal values; false by default");

  private StoreServices() {}

  public static void register(ServiceRegistry registry, StoreGraph graph) {
    registry.registerService(
        new StartService(
            "tendril.index.create",
            INDEX,
            parameters -> {
              IndexDefinition index = definition(parameters);
              graph.createIndex(index);
              return List.of(describe(index));
            }));
    registry.registerService(
        new StartService(
            "tendril.index.drop",
            INDEX,
            parameters ->
                Stream.ofNullable(graph.dropIndex(definition(parameters)))
                    .map(StoreServices::describe)
                    .toList()));
    registry.registerService(
        new StartService(
            "tendril.index.list",
            Map.of(),
            parameters -> graph.indexes().stream().map(StoreServices::describe).toList()));
    registry.registerService(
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
        parameters.text("label"),
        parameters.text("property"),
        parameters.choice("kind", IndexKind.EQUALITY),
        parameters.flag("unique"));
  }

  /** The parameters that would create the index. */
  private static Map<String, Object> describe(IndexDefinition index) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("label", index.label());
    fields.put("property", index.key());
    fields.put("kind", Parameters.spell(index.kind()));
    fields.put("element", Parameters.spell(index.element()));
    fields.put("unique", index.unique());
    return fields;
  }

  private static Map<String, Object> describe(StoreStatistics statistics) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("segments", statistics.segments());
    fields.put("bytes", statistics.segmentBytes());
    return fields;
  }
}
