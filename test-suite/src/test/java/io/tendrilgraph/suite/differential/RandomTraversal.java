package io.tendrilgraph.suite.differential;

import static io.tendrilgraph.suite.differential.RandomGraph.EDGE_LABELS;
import static io.tendrilgraph.suite.differential.RandomGraph.NAMES;
import static io.tendrilgraph.suite.differential.RandomGraph.VERTEX_LABELS;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.apache.tinkerpop.gremlin.jsr223.JavaTranslator;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;

/**
 * A random nested traversal, as Gremlin text. Every part leads from vertices to vertices, but for
 * the ending, so that parts nest in each other freely.
 */
final class RandomTraversal {
  private static final int DEPTH = 3;
  private static final List<String> BINDINGS = List.of("a", "b", "c");

  private final Random random;
  private final RandomSacks sacks;
  private final RandomStreams streams;
  private final String text;
  private int hopsLeft = 5;
  private int loops;
  private boolean marksTraversers;
  private int loopDepth;
  private int hopCost = 1;
  private boolean cutsRows;
  private boolean dedups;
  private boolean readsPast;

  private RandomTraversal(Random random) {
    this.random = random;
    Set<String> bound = new LinkedHashSet<>();
    sacks = new RandomSacks(random);
    cutsRows |= sacks.mergesShow();
    readsPast |= sacks.isInUse();
    streams = new RandomStreams(random);
    String source = "g." + streams.settings() + sacks.settings() + source(bound);
    text =
        switch (random.nextInt(10)) {
          case 0 -> source + search(bound);
          case 1 ->
              source
                  + ((sacks.isInUse() || random.nextBoolean())
                      ? reach()
                      : new RandomPatterns(random).match());
          default -> source + parts(1 + random.nextInt(4), DEPTH, bound) + ending(bound);
        };
    cutsRows |= streams.dependsOnOrder();
  }

  static RandomTraversal next(Random random) {
    RandomTraversal traversal = new RandomTraversal(random);
    boolean hasOneAnswer =
        traversal.cutsRows
            ? traversal.groupsAlike()
            : traversal.hasOneOrder() || !traversal.dependsOnOrder();
    return hasOneAnswer ? traversal : next(random);
  }

  Traversal.Admin<?, ?> on(GraphTraversalSource g) {
    return JavaTranslator.of(g).translate(BytecodeReader.read(text));
  }

  /**
   * Whether the results come in the same order with and without the strategy. Where one stock loop
   * feeds another, their levels mix in a way that native loops do not copy.
   */
  boolean hasOneOrder() {
    return loops < 2;
  }

  /**
   * Whether equal results are also grouped alike. A stock traverser that has left a loop, or was
   * emitted from one, keeps traces of that which stop it merging with some equal ones.
   */
  boolean groupsAlike() {
    return hasOneOrder() && !marksTraversers;
  }

  String text() {
    return text;
  }

  /** Whether the answer depends on the order of a scan or of neighbours, which providers choose. */
  boolean dependsOnOrder() {
    return cutsRows || (dedups && readsPast);
  }

  private String source(Set<String> bound) {
    String source =
        switch (random.nextInt(9)) {
          case 0 -> "V(" + id() + "," + id() + "," + id() + ")";
          case 1 -> "V().hasId(" + oneOf("0L,1,2L", "'0','3'", "P.within(0,4,5)") + ")";
          case 2 ->
              "V().has(" + quoted(VERTEX_LABELS) + ",'n'," + oneOf(number(), numberTest()) + ")";
          case 3 -> "V().hasLabel(" + quoted(VERTEX_LABELS) + ")." + has();
          case 4 ->
              "E()."
                  + oneOf("", "has(" + quoted(EDGE_LABELS) + ",'n'," + number() + ").")
                  + oneOf("inV()", "bothV()");
          case 5 -> "union(__.V()." + has() + ",__.V(" + id() + "))";
          case 6 -> "V().order().by(T.id).fold().unfold()";
          default -> "V()";
        };
    return source + (random.nextInt(3) == 0 ? "." + bind(bound) : "");
  }

  private String parts(int count, int depth, Set<String> bound) {
    StringBuilder parts = new StringBuilder();
    for (int i = 0; i < count; i++) {
      parts.append('.').append(part(depth, bound));
    }
    return parts.toString();
  }

  /** A child traversal. What it binds is not sure to be bound afterwards. */
  private String child(int depth, Set<String> bound) {
    return "__" + parts(1 + random.nextInt(3), depth - 1, new LinkedHashSet<>(bound));
  }

  private String part(int depth, Set<String> bound) {
    if (sacks.isInUse() && random.nextInt(4) == 0) {
      return sacks.part();
    }
    if (streams.takesTurn()) {
      return reading(streams.part(() -> depth > 0 ? child(depth, bound) : "__." + has()));
    }
    int kind = random.nextInt(depth > 0 ? 26 : 15);
    return switch (kind) {
      case 0, 1, 2, 3, 4, 5 -> hop();
      case 6, 7 -> has();
      case 8, 9 -> "identity()." + bind(bound);
      case 10 ->
          reading(
              random.nextInt(4) == 0
                  ? "select(" + oneOf("", "Pop.first,") + quoted(BINDINGS) + ")"
                  : where(bound));
      case 11 -> stateful(bound);
      case 12 ->
          reading(
              oneOf("simplePath()", "simplePath()", "simplePath()", "cyclicPath()", "barrier()"));
      case 13 ->
          oneOf(
              "barrier()",
              "barrier(3)",
              "map(__.fold().unfold())",
              "order().by(T.id)",
              "order().by('n',Order.desc)");
      case 14 -> hop() + "." + bind(bound);
      case 15, 16, 17 -> repeat(depth, bound);
      case 18, 19 -> "union(" + child(depth, bound) + "," + child(depth, bound) + ")";
      case 20, 21 -> choose(depth, bound);
      case 22 -> "coalesce(" + child(depth, bound) + "," + child(depth, bound) + ")";
      case 23 -> "optional(" + child(depth, bound) + ")";
      case 24 -> oneOf("local(", "flatMap(") + child(depth, bound) + ")";
      default -> filter(depth, bound);
    };
  }

  private String hop() {
    if (hopsLeft < hopCost) {
      return has();
    }
    hopsLeft -= hopCost;
    String labels =
        oneOf(
            "",
            "",
            quoted(EDGE_LABELS),
            quoted(EDGE_LABELS) + "," + quoted(EDGE_LABELS),
            "'knows','unused'");
    String edgeFilter = oneOf("", ".has('n'," + numberTest() + ")");
    return switch (random.nextInt(10)) {
      case 0 -> "outE(" + labels + ")" + edgeFilter + ".inV()";
      case 1 -> "inE(" + labels + ")" + edgeFilter + oneOf(".outV()", ".bothV()");
      case 2 -> "bothE(" + labels + ")" + edgeFilter + ".otherV()";
      case 4 -> RandomLookups.hopToNamed(random, labels);
      case 3 -> "V().has('person','name'," + quoted(NAMES) + ")";
      default -> oneOf("out", "out", "in", "both") + "(" + labels + ")";
    };
  }

  private String has() {
    return switch (random.nextInt(8)) {
      case 0 -> "hasLabel(" + quoted(VERTEX_LABELS) + ")";
      case 1 ->
          "has('name',"
              + oneOf(
                  quoted(NAMES),
                  "P.neq('bo')",
                  "P.within('ann','cy','di')",
                  "P.gt('b')",
                  "TextP.containing('n')")
              + ")";
      case 2 -> "has('tag'," + oneOf(quoted(NAMES), number(), "P.gt(" + number() + ")") + ")";
      case 3 -> oneOf("has('name')", "has('tag')", "hasNot('tag')");
      case 5 -> "has('whole'," + numberTest() + ")";
      case 4 -> "hasId(P.neq(" + id() + "))";
      case 6 -> RandomLookups.listTest(random);
      default -> "has('n'," + numberTest() + ")";
    };
  }

  private String filter(int depth, Set<String> bound) {
    return switch (random.nextInt(6)) {
      case 0 -> "not(" + child(depth, bound) + ")";
      case 1 -> oneOf("or(", "and(") + child(depth, bound) + "," + child(depth, bound) + ")";
      case 2 ->
          "filter("
              + child(depth, bound)
              + ".count().is("
              + oneOf("0", "1", "P.gt(1)", "P.lte(2)")
              + "))";
      case 3 -> "filter(" + child(depth, bound) + ".values('n').is(" + numberTest() + "))";
      default -> "filter(" + child(depth, bound) + ")";
    };
  }

  private String where(Set<String> bound) {
    if (bound.isEmpty()) {
      return has();
    }
    List<String> names = List.copyOf(bound);
    return switch (random.nextInt(7)) {
      case 0 -> "where(" + quoted(names) + ",P.neq(" + quoted(names) + "))";
      case 1 -> "where(P.gte(" + quoted(names) + ")).by('n')";
      case 2 ->
          "where(P.lt("
              + quoted(names)
              + ").or(P.eq("
              + quoted(names)
              + "))).by('name').by('name').by('n')";
      case 3 -> "where(__.both().as(" + quoted(names) + "))";
      case 4 ->
          "where(__.as("
              + quoted(names)
              + ").out()"
              + oneOf("", ".as(" + quoted(names) + ")")
              + ")";
      default -> "where(" + oneOf("P.neq(", "P.neq(", "P.eq(") + quoted(names) + "))";
    };
  }

  private String stateful(Set<String> bound) {
    int kind = random.nextInt(8);
    dedups = true;
    cutsRows |= kind >= 4;
    return switch (kind) {
      case 4 -> "dedup().by('name')";
      case 5 -> bound.isEmpty() ? "skip(1)" : "dedup(" + quoted(List.copyOf(bound)) + ")";
      case 6 -> "limit(" + (1 + random.nextInt(4)) + ")";
      case 7 -> "range(1," + (2 + random.nextInt(4)) + ")";
      default -> "dedup()";
    };
  }

  private String choose(int depth, Set<String> bound) {
    return switch (random.nextInt(4)) {
      case 0 -> "choose(" + child(depth, bound) + "," + child(depth, bound) + ")";
      case 1 -> "choose(__." + has() + "," + child(depth, bound) + "," + child(depth, bound) + ")";
      case 2 ->
          "choose("
              + oneOf("T.label", "__.label()")
              + ").option('person',"
              + child(depth, bound)
              + ")";
      default ->
          "choose("
              + oneOf("__.values('n')", "__.out().count()")
              + ").option("
              + number()
              + ","
              + child(depth, bound)
              + ").option("
              + numberTest()
              + ","
              + child(depth, bound)
              + ")"
              + oneOf(
                  "",
                  ".option(Pick.none,__.has('name'))",
                  ".option(Pick.unproductive,__.in('near'))");
    };
  }

  /** Every placement of {@code times}, {@code until} and {@code emit}; each loop is sure to end. */
  private String repeat(int depth, Set<String> bound) {
    int passes = random.nextInt(loopDepth == 0 ? 4 : 3);
    loops++;
    int outerCost = hopCost;
    hopCost *= Math.max(1, passes);
    String name = "'loop" + loopDepth++ + "'";
    String body = "repeat(" + oneOf("", name + ",") + child(depth, bound) + ")";
    String loops = body.startsWith("repeat(" + name) ? "__.loops(" + name + ")" : "__.loops()";
    String end =
        random.nextBoolean()
            ? "times(" + passes + ")"
            : "until(__.or(" + child(1, bound) + "," + loops + ".is(P.gte(" + passes + "))))";
    String emit =
        oneOf("", "", "emit()", "emit()", "emit(__." + has() + ")", "emit(" + loops + ".is(1))");
    hopCost = outerCost;
    marksTraversers |= depth < DEPTH || !emit.isEmpty();
    loopDepth--;
    List<String> steps = new ArrayList<>(List.of(body));
    steps.add(random.nextInt(2), end);
    if (!emit.isEmpty()) {
      steps.add(random.nextInt(3), emit);
    }
    // Keeps a leading modulator from joining the loop before.
    return "identity()." + String.join(".", steps);
  }

  /** The first path to a goal. It is simple, so the search ends. */
  private String search(Set<String> bound) {
    cutsRows = true;
    String lead = oneOf("", "", "." + hop());
    String labels = oneOf("'knows'", "'likes','near'");
    String hop =
        oneOf(
            "out()",
            "in()",
            "both(" + labels + ")",
            "outE().has('n').inV()",
            "bothE(" + labels + ").otherV()");
    String body = "repeat(__." + hop + oneOf("", "", "." + has(), ".as('a')") + ".simplePath())";
    String until =
        "until(__."
            + oneOf(
                has(),
                "hasId(" + id() + ")",
                "has('n'," + number() + ")",
                "has('person','name'," + quoted(NAMES) + ")")
            + ")";
    String loop = oneOf(body + "." + until, until + "." + body);
    return lead
        + oneOf(
            "." + loop + ".limit(1).path()",
            ".local(__.identity()." + loop + ".limit(1)).path()",
            ".filter(__.identity()." + loop + ")" + ending(bound));
  }

  /** What a loop reaches, without duplicates. */
  private String reach() {
    loops++;
    marksTraversers = true;
    List<String> steps =
        new ArrayList<>(
            List.of(
                "repeat(__."
                    + oneOf(
                        "out()",
                        "both('knows')",
                        "in()." + has(),
                        "union(__.out('near'),__.in('likes'))")
                    + ")"));
    steps.add(random.nextInt(2), "times(" + random.nextInt(5) + ")");
    steps.add(random.nextInt(3), oneOf("emit()", "emit()", "emit(__." + has() + ")"));
    dedups = true;
    return "." + String.join(".", steps) + ".dedup()" + oneOf("", ".count()");
  }

  private String ending(Set<String> bound) {
    if (random.nextInt(16) == 0) {
      cutsRows = true;
      return loops > 0 || random.nextBoolean()
          ? new RandomGroups(random).ending()
          : new RandomEffects(random).withoutLoops();
    }
    if (sacks.isInUse() && random.nextInt(4) > 0) {
      return sacks.ending();
    }
    if (random.nextInt(6) == 0) {
      RandomScalars scalars = new RandomScalars(random);
      String ending = reading(scalars.ending());
      cutsRows |= scalars.dependsOnOrder();
      return ending;
    }
    if (random.nextInt(6) == 0) {
      return reading(streams.ending());
    }
    String names = bound.size() > 1 ? "'" + String.join("','", bound) + "'" : "'a','b'";
    return switch (random.nextInt(20)) {
      case 0, 1 -> ".count()";
      case 2, 3 -> ".dedup()" + oneOf(".count()", ".valueMap('name','tag')", ".id()");
      case 4 -> "." + oneOf("outE()", "both()", "in('likes')") + ".count()";
      case 5, 6 -> reading(".path()" + oneOf("", ".by('name')", ".by(T.id).by(T.label)"));
      case 7, 8 ->
          reading(
              ".select("
                  + names
                  + ")"
                  + oneOf(
                      "", ".by('n')", ".by('name').by(T.label).dedup()", ".by(__.out().count())"));
      case 9 -> reading(".select(Pop.all," + quoted(BINDINGS) + ")");
      case 10 ->
          ".values("
              + oneOf("'n'", "'tag'", "'name','tag'", "")
              + ")"
              + oneOf("", ".dedup()", ".count()");
      case 11 -> ".valueMap(" + oneOf("", "true", "'n','name'") + ")";
      case 12 -> ".project('k','n','m').by(T.id).by('n').by(__.both().dedup().count())";
      case 13 -> ".groupCount().by(" + oneOf("T.label", "'name'", "'n'", "__.out().count()") + ")";
      case 17 -> ".local(__.out().id().order().fold())";
      case 14 -> reading(".path().count(Scope.local)");
      case 15 -> ".union(__.values('name'),__.out().count(),__.constant(7))";
      case 16 ->
          ".order().by('n',"
              + oneOf("Order.asc", "Order.desc")
              + ").by(T.id).limit("
              + (1 + random.nextInt(5))
              + ").id()";
      default -> "";
    };
  }

  private String bind(Set<String> bound) {
    String name = RandomGraph.pick(random, BINDINGS);
    bound.add(name);
    return "as('" + name + "')";
  }

  private String reading(String step) {
    readsPast = true;
    return step;
  }

  private String numberTest() {
    return switch (random.nextInt(8)) {
      case 0 -> "P.within(" + number() + "," + number() + ")";
      case 1 -> "P.between(" + number() + "," + number() + ")";
      case 2 -> "P.not(P.lt(" + number() + "))";
      default -> "P." + oneOf("eq", "neq", "neq", "lt", "lte", "gt", "gte") + "(" + number() + ")";
    };
  }

  private String number() {
    return random.nextInt(4) + oneOf("", "", "L", ".0d", ".0f", ".5d", ".0m");
  }

  private String id() {
    return random.nextInt(12) + "L";
  }

  private String quoted(List<String> from) {
    return "'" + RandomGraph.pick(random, from) + "'";
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
