package io.tendrilgraph.suite.bench;

import io.tendrilgraph.process.language.Sources;
import io.tendrilgraph.process.language.json.BatchRun;
import io.tendrilgraph.process.language.json.syntax.Request;
import io.tendrilgraph.process.language.json.syntax.RequestReader;
import io.tendrilgraph.process.language.json.syntax.check.CheckedBatch;
import io.tendrilgraph.process.value.JsonText;
import io.tendrilgraph.process.value.Nesting;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Graph;

/**
 * Tendril, asked the branching queries as JSON steps. The text is read once for each start, and
 * translated and run each time. {@code Out} gives each neighbour once, so a query in which parallel
 * edges count goes by way of the edges.
 */
final class JsonEngine extends GremlinEngine {
  private static final String OUT = "{'OutE':'route'},'OutN'";
  private static final String IN = "{'InE':'route'},'InN'";
  private static final String NEIGHBOURS = "{'Out':'route'}";
  private static final String CODES = "{'Values':['code']}";

  private final Map<Query, IdentityHashMap<Start, CheckedBatch>> parsed = new HashMap<>();

  JsonEngine(Graph graph) {
    super(graph);
  }

  /** A path in this format holds ids, so it cannot be shown by a property. */
  static boolean expresses(Query query) {
    return query.kind == Query.Kind.BRANCHING && query != Query.ALL_PATHS;
  }

  @Override
  List<?> results(GraphTraversalSource g, Query query, Start start) {
    CheckedBatch batch =
        parsed
            .computeIfAbsent(query, unused -> new IdentityHashMap<>())
            .computeIfAbsent(start, unused -> parse(g, query, start));
    List<?> rows = new BatchRun(g, batch, Map.of()).traversal().toList();
    return query == Query.SHORTEST_PATH ? List.of(rows) : rows;
  }

  private static CheckedBatch parse(GraphTraversalSource g, Query query, Start start) {
    String json =
        query == Query.SHORTEST_PATH ? shortestPath(start) : "[" + steps(query, start) + "]";
    Nesting nesting = Nesting.of(Sources.readable(g));
    Request request = RequestReader.anyForm(JsonText.parse(json.replace('\'', '"'), nesting));
    return new CheckedBatch(request.batch(), nesting);
  }

  private static String shortestPath(Start start) {
    String end =
        "{'query':{'name':'%s','root':{'nodes_where':{'predicate':{'and':{'predicates':[%s,%s]}}}}}}";
    String equal = "{'eq':{'left':{'property':'%s'},'right':{'constant':{'string':'%s'}}}}";
    String airport = equal.formatted("$label", Dataset.AIRPORT);
    return "{'request_type':'read','query':{'read':{'returns':['path'],'entries':["
        + end.formatted("from", airport, equal.formatted("code", start.code()))
        + ","
        + end.formatted("to", airport, equal.formatted("code", start.target()))
        + ",{'query':{'name':'path','root':{'shortest_path':{'source':{'var':'from'},'target':{'var':'to'},'label':'route','direction':'out','max_depth':100}}}}]}}}";
  }

  private static String steps(Query query, Start start) {
    String airports = "{'Eq':['$label',{'String':'airport'}]}";
    String from =
        "{'NWhere':{'And':[" + airports + ",{'Eq':['code',{'String':'" + start.code() + "'}]}]}},";
    return switch (query) {
      case REACH -> from + repeat(NEIGHBOURS, "None") + ",'Dedup','Count'";
      case REACH_VALUES ->
          from + repeat(NEIGHBOURS, "After") + ",'Dedup',{'ValueMap':['code','city']}";
      case WALKS -> from + repeat(OUT, "None") + ",'Count'";
      case UNION ->
          from
              + "{'Union':["
              + sub(NEIGHBOURS)
              + ","
              + sub(NEIGHBOURS, NEIGHBOURS)
              + "]},'Dedup','Count'";
      case CHOOSE ->
          "{'NWhere':"
              + airports
              + "},{'Choose':{'condition':"
              + test("Gte", "runways", 3)
              + ",'then_traversal':"
              + sub(OUT)
              + ",'else_traversal':"
              + sub(IN)
              + "}},'Count'";
      case COALESCE ->
          from
              + OUT
              + ",{'Coalesce':["
              + sub("{'OutE':'route'}", where("Gt", "dist", 4000), "'OutN'")
              + ","
              + sub("{'OutE':'route'}", where("Lt", "dist", 300), "'OutN'")
              + "]},"
              + CODES;
      case OPTIONAL ->
          from + OUT + ",{'Optional':" + sub(OUT, where("Gte", "runways", 4)) + "}," + CODES;
      case BINDINGS ->
          from
              + "{'Bind':'a'},"
              + NEIGHBOURS
              + ",{'Bind':'b'},{'Optional':"
              + sub(NEIGHBOURS, where("Gte", "runways", 5))
              + "},{'Union':["
              + sub(NEIGHBOURS, "{'Has':['country',{'String':'" + start.country() + "'}]}")
              + ","
              + sub("{'In':'route'}", where("Gte", "runways", 5))
              + "]},{'Bind':'c'},{'Where':{'Neq':['code',{'String':'"
              + start.code()
              + "'}]}},{'ProjectBindings':{'distinct':true,'projections':["
              + Stream.of("a", "b", "c")
                  .map(
                      name ->
                          "{'kind':'Property','target':{'Binding':'%s'},'source':'code','alias':'%1$s'}"
                              .formatted(name))
                  .collect(Collectors.joining(","))
              + "]}}";
      default -> throw new IllegalArgumentException(query + " has no form as a list of steps");
    };
  }

  private static String repeat(String body, String emit) {
    return "{'Repeat':{'traversal':"
        + sub(body)
        + ",'times':3,'emit':'"
        + emit
        + "','max_depth':100}}";
  }

  private static String sub(String... steps) {
    return "{'steps':[" + String.join(",", steps) + "]}";
  }

  private static String where(String relation, String key, int number) {
    return "{'Where':" + test(relation, key, number) + "}";
  }

  private static String test(String relation, String key, int number) {
    return "{'" + relation + "':['" + key + "',{'I64':" + number + "}]}";
  }
}
