package io.tendrilgraph.suite.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Loops with the parts that depend most on how stock traversers go round them. */
final class RandomLoops {
  private final Random random;

  /** Whether a step that stays stock may be put in. It keeps the loops around it stock. */
  private final boolean withStockSteps;

  RandomLoops(Random random) {
    this.random = random;
    withStockSteps = random.nextInt(4) == 0;
  }

  /** Leads from vertices to vertices, or to their loop counters. */
  String query() {
    return "."
        + oneOf(
            loop(1),
            loop(0),
            loop(0),
            loop(0) + "." + loop(0),
            "union(__." + loop(0) + ",__." + hop() + ")",
            endsByPath())
        + oneOf(
            "",
            "",
            ".barrier()",
            ".barrier().optional(__.out().limit(1))",
            ".optional(__.out().dedup())",
            ".optional(__.out().count())",
            ".loops()",
            ".loops('n')",
            ".count().loops()",
            ".dedup()");
  }

  private String loop(int inner) {
    StringBuilder body = new StringBuilder("__");
    for (int left = 1 + random.nextInt(2); left > 0; left--) {
      body.append('.').append(inner > 0 && random.nextInt(left) == 0 ? loop(--inner) : part());
    }
    List<String> steps = new ArrayList<>(List.of("repeat(" + oneOf("", "", "'n',") + body + ")"));
    steps.add(
        random.nextInt(4) == 0 ? 0 : 1,
        oneOf(
            "times(1)",
            "times(2)",
            "times(2)",
            "until(__.loops().is(2))",
            "until(__.or(__.has('whole',1),__.loops().is(P.gt(1))))"));
    if (random.nextBoolean()) {
      steps.add(random.nextInt(3), oneOf("emit()", "emit(__.hasLabel('person'))"));
    }
    return "identity()." + String.join(".", steps);
  }

  /** A reduction's result goes round this loop, which ends because ids only grow. */
  private String endsByPath() {
    return "repeat(__.local(__.as('a').out().where(P.gt('a')).by(T.id)"
        + oneOf("", ".limit(2)")
        + ".fold()).unfold())"
        + oneOf(".emit()", ".until(__.hasLabel('place'))");
  }

  private String part() {
    if (withStockSteps && random.nextInt(3) == 0) {
      return "filter(lambda)";
    }
    return random.nextInt(5) < 3
        ? hop()
        : oneOf(
            "dedup()",
            "limit(3)",
            "range(1,4)",
            "order().by(T.id)",
            "barrier()",
            "optional(__.out().limit(1))",
            "filter(__.out().count().loops().is(0))",
            "union(__.identity(),__.out('near'))");
  }

  private String hop() {
    return oneOf(
        "out('near')",
        "in('knows')",
        "in('likes')",
        "out('likes').has('name')",
        "outE('knows').inV()");
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
