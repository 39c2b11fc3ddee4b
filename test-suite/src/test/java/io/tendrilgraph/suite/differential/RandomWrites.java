package io.tendrilgraph.suite.differential;

import static io.tendrilgraph.suite.differential.RandomGraph.EDGE_LABELS;
import static io.tendrilgraph.suite.differential.RandomGraph.NAMES;
import static io.tendrilgraph.suite.differential.RandomGraph.VERTEX_LABELS;

import java.util.List;
import java.util.Random;

/**
 * A random traversal that writes, as Gremlin text. Its reads and writes share a few keys and
 * labels, so that they often meet. Every part leads from vertices to vertices.
 */
final class RandomWrites {
  /** Stands for a lambda that writes. The test puts one in its place. */
  static final String LAMBDA = "sideEffect(__.constant('lambda'))";

  private final Random random;
  private final boolean drops;
  private final String text;
  private int hopsLeft = 3;
  private int writes;
  private boolean inLoop;
  private boolean hasLoop;

  private RandomWrites(Random random) {
    this.random = random;
    drops = random.nextInt(3) == 0;
    text = "g." + source() + ".as('a')" + parts(1 + random.nextInt(4), 2) + ending();
  }

  static String next(Random random) {
    RandomWrites query = new RandomWrites(random);
    return query.writes > 0 ? query.text : next(random);
  }

  private String source() {
    return switch (random.nextInt(12)) {
      case 0 -> addVertex();
      case 1 -> mergeVertex();
      case 2 ->
          written(
              "addE(" + edgeLabel() + ").from(__.V(" + id() + ")).to(__.V(" + id() + ")).inV()");
      case 3 ->
          "inject("
              + searchMap()
              + ","
              + searchMap()
              + ","
              + searchMap()
              + ")."
              + written("mergeV()");
      case 4 -> written("mergeE(" + edgeMap(id(), id()) + ")") + ".outV()";
      case 5 -> "V(" + id() + "," + id() + "," + id() + ")";
      case 6 -> "E().bothV()";
      default -> scan();
    };
  }

  /**
   * Without the strategy, a {@code has()} after {@code V()} sees the query's writes. With it, and
   * in TinkerGraph, it does not. So such a test is of a key that is never written.
   */
  private String scan() {
    return "V()"
        + oneOf("", "", ".hasLabel(" + vertexLabel() + ")", ".has('whole',P.gt(0))")
        + ".skip(0)";
  }

  private String parts(int count, int depth) {
    StringBuilder parts = new StringBuilder();
    for (int i = 0; i < count; i++) {
      parts.append('.').append(part(depth));
    }
    return parts.toString();
  }

  private String child(int depth) {
    return "__" + parts(1 + random.nextInt(2), depth - 1);
  }

  private String part(int depth) {
    return switch (random.nextInt(depth > 0 ? 24 : 16)) {
      case 0, 1, 2 -> hop();
      case 3, 4 -> filter();
      case 5, 6, 7 -> property();
      case 8 -> addVertex();
      case 9, 10 -> addEdge();
      case 11 -> random.nextBoolean() ? mergeVertex() : mergeEdge();
      case 12 -> drop();
      case 13 ->
          inLoop
              ? filter()
              : oneOf(
                  "dedup()",
                  "limit(1)",
                  "limit(3)",
                  "range(1,3)",
                  "barrier()",
                  "barrier(2)",
                  "order().by('n')");
      case 14 -> oneOf("select('a')", "identity().as('a')", "where(P.neq('a'))");
      case 15 -> random.nextBoolean() ? written(LAMBDA) : upsert();
      case 16 -> "union(" + child(depth) + "," + child(depth) + ")";
      case 17 -> "choose(__." + filter() + "," + child(depth) + "," + child(depth) + ")";
      case 18 -> "coalesce(" + child(depth) + "," + child(depth) + ")";
      case 19 -> oneOf("local(", "flatMap(", "map(", "optional(") + child(depth) + ")";
      case 20 -> oneOf("filter(", "not(", "sideEffect(") + child(depth) + ")";
      default -> repeat(depth);
    };
  }

  /** One loop at most: the order in which two feed each other is not promised. */
  private String repeat(int depth) {
    if (hasLoop) {
      return property();
    }
    hasLoop = true;
    inLoop = true;
    hopsLeft = Math.min(hopsLeft, 1);
    String loop = "repeat(" + child(depth) + ")";
    String emit = "emit(" + oneOf("", "__." + filter()) + ")";
    return oneOf(
        loop + ".times(2)",
        "times(2)." + loop,
        loop + "." + emit + ".times(2)",
        emit + "." + loop + ".times(2)");
  }

  /**
   * A native hop reads all its lists at once, as TinkerGraph's does, which only a drop can tell.
   */
  private String hop() {
    if (hopsLeft == 0) {
      return filter();
    }
    hopsLeft--;
    String label = oneOf("", edgeLabel());
    return oneOf(
        "out(" + label + ")",
        "in(" + label + ")",
        (drops ? "out(" : "both(") + label + ")",
        "bothE(" + label + ").hasLabel(P.neq('x')).otherV()",
        "V(" + id() + "," + id() + ").skip(0)",
        "V().has('whole',0).skip(0)",
        "V().hasLabel('place').skip(0)");
  }

  private String filter() {
    return oneOf(
        "has('n',P.lt(2))",
        "has('n',P.gte(1))",
        "has('name',P.neq(" + name() + "))",
        "hasNot('mark')",
        "hasLabel(" + vertexLabel() + ")",
        "not(__.out(" + edgeLabel() + "))",
        "filter(__.bothE().count().is(P.lt(5)))",
        "filter(__.in().has('n',P.gt(0)))");
  }

  private String property() {
    return written(
        switch (random.nextInt(8)) {
          case 0 ->
              "property(Cardinality." + oneOf("list", "set", "single") + ",'tag'," + value() + ")";
          case 1 -> "property('name'," + name() + ",'since'," + value() + ")";
          case 2 -> "property(" + oneOf("'mark'", "__.label()") + "," + value() + ")";
          case 3 -> "property(['mark':1,'n':" + number() + "])";
          case 4 -> "property('n',null)";
          case 5 -> "filter(__.outE().property('n'," + value() + "))";
          default -> "property('n'," + value() + ")";
        });
  }

  private String value() {
    return oneOf(
        number(),
        number(),
        "__.bothE().count()",
        "__.out().has('n',P.gt(0)).count()",
        "__.V().count()",
        "__.coalesce(__.select('a').values('n'),__.constant(1))",
        oneOf(number(), "__.values('n')"));
  }

  private String addVertex() {
    return written("addV(" + oneOf("", vertexLabel(), "__.constant('place')") + ")")
        + oneOf(
            "",
            ".property('n'," + number() + ")",
            ".property('name'," + name() + ").property('tag',1).property('tag',__.V().count())");
  }

  private String addEdge() {
    return written("addE(" + edgeLabel() + ")")
        + oneOf(
            ".to('a')",
            ".from('a')",
            "",
            ".to(__.V(" + id() + "))",
            ".from(__.constant(" + id() + "))")
        + oneOf("", ".property('n'," + value() + ")")
        + oneOf(".inV()", ".outV()");
  }

  private String searchMap() {
    return oneOf(
        "['name':" + name() + "]",
        "[T.label:" + vertexLabel() + ",'name':" + name() + "]",
        "[T.label:" + vertexLabel() + ",'n':" + number() + ",'name':" + name() + "]",
        "[T.id:" + id() + "]");
  }

  private String mergeVertex() {
    return written("mergeV(" + searchMap() + ")") + options();
  }

  private String options() {
    return oneOf(
            "",
            ".option(Merge.onCreate,['mark':" + number() + "])",
            ".option(Merge.onCreate,['tag':1])")
        + oneOf(
            "",
            ".option(Merge.onMatch,['n':" + number() + "])",
            ".option(Merge.onMatch,__.project('mark').by(__.label()))");
  }

  private String edgeMap(String from, String to) {
    return "[T.label:"
        + edgeLabel()
        + oneOf("", ",'n':" + number())
        + (random.nextInt(8) == 0 ? "" : ",Direction.OUT:" + from)
        + (random.nextInt(8) == 0 ? "" : ",Direction.IN:" + to)
        + "]";
  }

  private String mergeEdge() {
    return written("mergeE(" + edgeMap("Merge.outV", oneOf("Merge.inV", id())) + ")")
        + ".option(Merge.outV,__.identity()).option(Merge.inV,"
        + oneOf("__.select('a')", searchMap())
        + ")"
        + options()
        + ".inV()";
  }

  private String upsert() {
    String name = name();
    String label = edgeLabel();
    return written(
        oneOf(
            "map(__.V().skip(0).has('name',"
                + name
                + ").fold().coalesce(__.unfold(),__.addV().property('name',"
                + name
                + ")))",
            "coalesce(__.inE("
                + label
                + ").where(__.outV().as('a')),__.addE("
                + label
                + ").from('a')).inV()"));
  }

  private String drop() {
    if (!drops) {
      return property();
    }
    return written(
        "not(__."
            + oneOf("properties('n').", "outE(" + edgeLabel() + ").", "out().", "", "select('a').")
            + "drop())");
  }

  private String ending() {
    if (drops && random.nextBoolean()) {
      return written(oneOf(".drop()", ".bothE().drop()", ".properties('n','tag').drop()"));
    }
    return oneOf(
        "",
        "",
        ".values('n')",
        ".count()",
        ".label()",
        ".limit(2)",
        ".path()",
        ".out().out().dedup()",
        ".fold()",
        ".valueMap('n','mark')",
        ".select('a').by(T.label)");
  }

  private String written(String step) {
    writes++;
    return step;
  }

  private String id() {
    return random.nextInt(6) + "L";
  }

  private String number() {
    return String.valueOf(random.nextInt(4));
  }

  private String name() {
    return quoted(NAMES);
  }

  private String vertexLabel() {
    return quoted(VERTEX_LABELS);
  }

  private String edgeLabel() {
    return quoted(EDGE_LABELS);
  }

  private String quoted(List<String> names) {
    return "'" + RandomGraph.pick(random, names) + "'";
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
