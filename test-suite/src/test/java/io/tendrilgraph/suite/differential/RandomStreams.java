package io.tendrilgraph.suite.differential;

import java.util.Random;
import java.util.function.Supplier;

/** Parts of a {@link RandomTraversal} with properties, unfolding, sampling and branching. */
final class RandomStreams {
  private final Random random;
  private final boolean seeded;
  private boolean dependsOnOrder;

  RandomStreams(Random random) {
    this.random = random;
    seeded = random.nextInt(16) == 0;
  }

  /** What goes between {@code g.} and the first step. */
  String settings() {
    return seeded ? "withStrategies(Seed(" + random.nextInt(100) + "))." : "";
  }

  boolean takesTurn() {
    return random.nextInt(seeded ? 3 : 12) == 0;
  }

  /** Whether a part so far gives other results for rows in another order, or with other bulks. */
  boolean dependsOnOrder() {
    return dependsOnOrder;
  }

  /** Leads from vertices to vertices. */
  String part(Supplier<String> child) {
    if (seeded) {
      return ordered(
          oneOf(
              "coin(0.7d)",
              "sample(3)",
              "map(__.both().fold().sample(Scope.local,2)).unfold()",
              "sample(2).by(__.both().count().math('_+1'))",
              "order().by(Order.shuffle)",
              "order().by('n',Order.shuffle).by(T.label)"));
    }
    return switch (random.nextInt(7)) {
      case 0 -> ordered("tail(" + random.nextInt(5) + ")");
      case 1 -> oneOf("unfold()", "coin(1.0d)", "timeLimit(600000L)", "map(__.fold()).unfold()");
      case 2 -> "filter(__." + properties() + propertyFilter() + ")";
      case 3 -> properties() + propertyFilter() + ".element()";
      case 4 -> oneOf("simplePath()", "cyclicPath()") + ".by(T.label)";
      case 5 -> "choose(__.has('tag'),__.discard()," + child.get() + ")";
      default ->
          "branch("
              + oneOf("__.values('whole')", "__.out().count()")
              + ").option(P.gt(0),"
              + child.get()
              + ").option("
              + oneOf("1", "__.is(P.lt(2))", "Pick.none", "Pick.any", "Pick.unproductive")
              + ","
              + child.get()
              + ")";
    };
  }

  String ending() {
    return "."
        + switch (random.nextInt(9)) {
          case 0 ->
              properties()
                  + propertyFilter()
                  + oneOf(
                      ".value()", ".key()", ".count()", ".dedup().value()", ".key().groupCount()");
          case 1 ->
              "bothE().properties()" + oneOf(".value()", ".key()", ".hasValue(P.gt(1)).count()");
          case 2 -> oneOf("", "bothE().") + "elementMap(" + keys() + ")";
          case 3 ->
              oneOf("", "outE().")
                  + "valueMap("
                  + oneOf("true", keys())
                  + ").by("
                  + oneOf("__.unfold()", "__.unfold().count()", "__.unfold().is('bo')")
                  + ")";
          case 4 -> "propertyMap(" + keys() + ").by(__.unfold().value())";
          case 5 -> oneOf("path()", "valueMap('name','tag')", "id().fold()") + ".unfold()";
          case 6 ->
              random.nextBoolean()
                  ? "id().inject(1L,'x',1L)"
                  : ordered("local(__.out().id().inject(-1L))");
          case 7 ->
              "as('z').both().path()." + oneOf("from('z')", "to('z')", "from('z').by('name')");
          default -> "coalesce(__.has('n'),__.has('name'),__.fail('bare'))";
        };
  }

  private String properties() {
    return "properties(" + keys() + ")";
  }

  private String keys() {
    return oneOf("", "", "'tag'", "'n','name'", "'tag','unused'");
  }

  private String propertyFilter() {
    return oneOf(
        "",
        "",
        ".hasKey('tag','n')",
        ".hasKey(P.neq('n'))",
        ".hasValue(P.gt(1))",
        ".hasLabel('name').hasValue('bo','cy')");
  }

  private String ordered(String steps) {
    dependsOnOrder = true;
    return steps;
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
