package io.tendrilgraph.process.language.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.tendrilgraph.process.error.ErrorCode;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.error.Spelling;
import io.tendrilgraph.process.language.json.syntax.BundleReader;
import io.tendrilgraph.process.language.json.syntax.check.CheckedBatch;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.process.value.JsonText;
import io.tendrilgraph.process.value.Nesting;
import io.tendrilgraph.structure.StoreGraph;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The bundle of named queries that is kept with a graph. Any thread may use it. */
public final class StoredRoutes {
  private static final String NAMESPACE = "json-steps";
  private static final String KEY = "bundle";

  /** A bundle's text, and its routes. */
  private record Loaded(String text, Map<String, CheckedBatch> routes) {}

  private final StoreGraph graph;
  private volatile @Nullable Loaded latest;

  public StoredRoutes(StoreGraph graph) {
    this.graph = graph;
  }

  /** Checks a bundle and, in the caller's transaction, puts it in place of the stored one. */
  public Set<String> replace(JsonNode bundle) {
    Set<String> names = check(bundle).keySet();
    graph.metadata(NAMESPACE).set(KEY, bundle.toString());
    return names;
  }

  /** A route of the bundle that the caller's transaction sees. */
  public CheckedBatch find(String name) {
    Map<String, CheckedBatch> routes =
        graph.metadata(NAMESPACE).<String>get(KEY).map(this::load).orElse(Map.of());
    CheckedBatch route = routes.get(name);
    if (route == null) {
      throw new QueryException(
          ErrorCode.QUERY_NOT_FOUND,
          "There is no stored route "
              + Excerpt.of(name)
              + "."
              + Spelling.hint(name, routes.keySet()));
    }
    return route;
  }

  private Map<String, CheckedBatch> load(String text) {
    Loaded loaded = latest;
    if (loaded == null || !loaded.text.equals(text)) {
      loaded = new Loaded(text, check(JsonText.parse(text, Nesting.of(graph))));
      latest = loaded;
    }
    return loaded.routes;
  }

  private Map<String, CheckedBatch> check(JsonNode bundle) {
    Nesting nesting = Nesting.of(graph);
    Map<String, CheckedBatch> routes = new LinkedHashMap<>();
    BundleReader.routes(bundle)
        .forEach((name, batch) -> routes.put(name, new CheckedBatch(batch, nesting)));
    return routes;
  }
}
