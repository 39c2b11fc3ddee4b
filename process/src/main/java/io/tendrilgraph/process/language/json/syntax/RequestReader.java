package io.tendrilgraph.process.language.json.syntax;

import com.fasterxml.jackson.databind.JsonNode;
import io.tendrilgraph.process.value.PlainValues;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a request, or a lone entry or list of steps as a request. */
public final class RequestReader {
  /**
   * The variable that holds the result of a bare list of steps, or of a lone entry with no name.
   */
  private static final String RESULT = "result";

  private static final VariantTable<Entry> ENTRIES =
      new VariantTable<Entry>("entry")
          .add("Query", RequestReader::query)
          .add(
              "ForEach",
              node ->
                  new Entry.ForEach(
                      node.place(), node.field("param").text(), entries(node.field("body"))));

  private static final VariantTable<Entry.Guard> GUARDS =
      new VariantTable<Entry.Guard>("condition")
          .add("VarNotEmpty", node -> atLeast(node, node.variable(), 1))
          .add("VarEmpty", node -> new Entry.Guard(node.place(), node.variable(), 0, 0))
          .add("VarMinSize", RequestReader::minSize)
          .add("PrevNotEmpty", node -> atLeast(node, null, 1));

  private static final VariantTable<ParameterType> TYPES = new VariantTable<>("parameter type");

  static {
    for (String tag :
        List.of("Bool", "I64", "F64", "F32", "String", "DateTime", "Bytes", "Value", "Object")) {
      String constant = VariantTable.snakeCase(tag).toUpperCase(Locale.ROOT);
      TYPES.unit(tag, new ParameterType(ParameterType.Base.valueOf(constant), null));
    }
    TYPES.add("Array", node -> new ParameterType(ParameterType.Base.ARRAY, parameterType(node)));
  }

  private RequestReader() {}

  /** A whole request in a known spelling. */
  public static Request request(JsonNode json, Dialect dialect) {
    JsonCursor root = new JsonCursor(json, JsonPath.ROOT, dialect);
    JsonCursor typeName = root.field("request_type");
    String type = typeName.text();
    if (!type.equals("read") && !type.equals("write")) {
      throw typeName.expected("\"read\" or \"write\"");
    }
    JsonCursor batch = root.field("query");
    Dialect spelt = spellingOf(batch.json());
    if (spelt != dialect && (spelt == Dialect.TREE || batch.json().has("queries"))) {
      throw batch
          .place()
          .malformed("this request is written for " + (root.isTree() ? "/v1" : "/v2") + "/query.");
    }
    JsonCursor parameters = root.optional("parameters");
    return new Request(
        batch(
            root.isTree() ? batch.field(type) : batch,
            type.equals("write"),
            root.optional("parameter_types")
                .orElse(node -> node.map(RequestReader::parameterType), Map.of())),
        parameters(parameters.json(), parameters.place()));
  }

  /** A whole request or one entry, in either spelling, or a bare list of steps. */
  public static Request anyForm(JsonNode json) {
    JsonCursor list = new JsonCursor(json, JsonPath.ROOT, Dialect.LIST);
    if (json.isArray()) {
      return alone(new Entry.Query(JsonPath.ROOT, null, StepReader.list(list), null), Dialect.LIST);
    }
    if (!json.isObject()) {
      throw list.expected("a request, an entry or an array of steps");
    }
    if (json.has("steps")) {
      return alone(query(list), Dialect.LIST);
    }
    boolean isTreeEntry = json.has("for_each") || json.path("query").has("root");
    if (isTreeEntry || (json.size() == 1 && !json.has("query") && !json.has("request_type"))) {
      Dialect dialect = isTreeEntry ? Dialect.TREE : Dialect.LIST;
      return alone(ENTRIES.read(new JsonCursor(json, JsonPath.ROOT, dialect)), dialect);
    }
    return request(json, spellingOf(json.path("query")));
  }

  /** An object of parameters; null or nothing is an empty one. */
  public static Map<String, @Nullable Object> parameters(JsonNode json, JsonPath place) {
    JsonCursor node = new JsonCursor(json, place, Dialect.LIST);
    if (!node.isNull() && !json.isObject()) {
      throw node.expected("an object of parameters");
    }
    return PlainValues.ofJsonObject(json);
  }

  static QueryBatch batch(JsonCursor node, boolean mayWrite, Map<String, ParameterType> types) {
    return new QueryBatch(
        node.dialect(),
        mayWrite,
        entries(node.field(node.isTree() ? "entries" : "queries")),
        node.optional("returns").orElse(names -> names.list(JsonCursor::variable), List.of()),
        types);
  }

  static ParameterType parameterType(JsonCursor node) {
    return TYPES.read(node);
  }

  private static Dialect spellingOf(JsonNode batch) {
    return !batch.has("queries") && (batch.has("read") || batch.has("write"))
        ? Dialect.TREE
        : Dialect.LIST;
  }

  private static Request alone(Entry entry, Dialect dialect) {
    Entry named =
        entry instanceof Entry.Query query && query.name() == null
            ? new Entry.Query(query.place(), RESULT, query.steps(), query.guard())
            : entry;
    List<VariableName> returns =
        Entry.names(List.of(named)).stream()
            .map(name -> new VariableName(name, entry.place()))
            .toList();
    return new Request(new QueryBatch(dialect, true, List.of(named), returns, Map.of()), Map.of());
  }

  private static List<Entry> entries(JsonCursor node) {
    return node.list(ENTRIES::read);
  }

  private static Entry query(JsonCursor node) {
    return new Entry.Query(
        node.place(),
        node.optional("name").orNull(JsonCursor::text),
        StepReader.ofEntry(node),
        node.optional("condition").orNull(GUARDS::read));
  }

  private static Entry.Guard minSize(JsonCursor node) {
    List<JsonCursor> pair = node.tuple("variable", "size");
    return atLeast(node, pair.get(0).variable(), pair.get(1).positiveCount());
  }

  private static Entry.Guard atLeast(JsonCursor node, @Nullable VariableName variable, long least) {
    return new Entry.Guard(node.place(), variable, least, Long.MAX_VALUE);
  }
}
