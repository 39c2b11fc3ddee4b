package io.tendrilgraph.suite.differential;

import java.util.Random;

/** The parts of a random traversal that set, change and read a sack. */
final class RandomSacks {
  private final Random random;
  private final String settings;

  /** Every fifth traversal or so has a sack, or goes without bulks. */
  RandomSacks(Random random) {
    this(random, random.nextInt(5) == 0);
  }

  RandomSacks(Random random, boolean inUse) {
    this.random = random;
    settings =
        inUse
            ? oneOf(
                "withSack(0).",
                "withSack(1L).",
                "withSack(0.5d).",
                "withPath().withSack(1).",
                "withSack(1,Operator.sum).",
                "withSack(2,Operator.minus).",
                "withSack(1.0d,Operator.max).",
                "withBulk(false).withSack(1,Operator.sum).",
                "withBulk(false).")
            : "";
  }

  /** What goes between {@code g.} and the first step. */
  String settings() {
    return settings;
  }

  boolean isInUse() {
    return settings.contains("withSack");
  }

  /** Whether the answer depends on which traversers merge, and in what order. */
  boolean mergesShow() {
    return settings.contains("Operator") || settings.contains("withBulk");
  }

  /** Leads from vertices to vertices. */
  String part() {
    String operator = oneOf("sum", "sum", "minus", "mult", "max", "assign");
    return switch (random.nextInt(7)) {
      case 0 -> "filter(__.sack().is(" + oneOf("P.gt(0)", "P.lt(3)", "P.neq(1)") + "))";
      case 1 -> "order().by(__.sack()," + oneOf("Order.asc", "Order.desc") + ")";
      default ->
          "sack(Operator."
              + operator
              + ").by("
              + oneOf(
                  "'whole'", "'whole'", "'n'", "__.constant(2)", "__.out().count()", "__.sack()")
              + ")";
    };
  }

  String ending() {
    return oneOf(
        ".sack()",
        ".sack()",
        ".barrier().sack()",
        ".project('v','s').by().by(__.sack())",
        ".groupCount().by(__.sack())",
        ".count().sack()",
        ".id().sack(Operator.sum).sack()");
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
