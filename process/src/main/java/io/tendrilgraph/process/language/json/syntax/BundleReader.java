package io.tendrilgraph.process.language.json.syntax;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a bundle of stored routes, the {@code queries.json} that the SDKs write. */
public final class BundleReader {
  private static final Set<Long> VERSIONS = Set.of(4L, 5L);

  private BundleReader() {}

  /** The batch of each route, by name. */
  public static Map<String, QueryBatch> routes(JsonNode json) {
    JsonCursor root = new JsonCursor(json, JsonPath.ROOT, Dialect.LIST);
    JsonCursor version = root.field("version");
    if (!VERSIONS.contains(version.whole())) {
      throw version
          .place()
          .invalid("version " + version.whole() + " is not supported; 4 and 5 are.");
    }
    Map<String, QueryBatch> routes = new LinkedHashMap<>();
    for (String type : List.of("read", "write")) {
      Map<String, JsonCursor> declared = named(root.optional(type + "_parameters"));
      named(root.field(type + "_routes"))
          .forEach(
              (name, route) -> {
                QueryBatch batch =
                    RequestReader.batch(route, type.equals("write"), types(declared.get(name)));
                if (routes.put(name, batch) != null) {
                  throw route.place().invalid("this name is both a read route and a write route.");
                }
              });
    }
    return routes;
  }

  private static Map<String, JsonCursor> named(JsonCursor object) {
    return object.orElse(node -> node.map(each -> each), Map.of());
  }

  private static Map<String, ParameterType> types(@Nullable JsonCursor declared) {
    Map<String, ParameterType> types = new LinkedHashMap<>();
    if (declared != null) {
      for (JsonCursor each : declared.list(node -> node)) {
        types.put(each.field("name").text(), RequestReader.parameterType(each.field("ty")));
      }
    }
    return types;
  }
}
