package io.tendrilgraph.suite.differential;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Random parts that an index, a hash probe or a search for an edge may serve. */
final class RandomLookups {
  private RandomLookups() {}

  /** A hop to vertices, with a test that names its far end. */
  static String hopToNamed(Random random, String labels) {
    String named = "hasId(" + list(1 + random.nextInt(3), () -> random.nextInt(8) + "L") + ")";
    return switch (random.nextInt(4)) {
      case 0 -> "outE(" + labels + ").where(__.inV()." + named + ").inV()";
      case 1 ->
          "bothE(" + labels + ").where(__.otherV().id().is(" + random.nextInt(4) + ")).otherV()";
      case 2 -> "inE(" + labels + ").outV()." + named;
      default -> "both(" + labels + ")." + named;
    };
  }

  /** A filter with a list of values of mixed types, or with several equalities. */
  static String listTest(Random random) {
    Supplier<String> value =
        () ->
            random.nextInt(3) == 0
                ? "'" + RandomGraph.pick(random, RandomGraph.NAMES) + "'"
                : random.nextInt(4)
                    + RandomGraph.pick(random, List.of("", "L", ".0d", ".0f", ".5d", ".0m"));
    Supplier<String> key = () -> "'" + RandomGraph.pick(random, List.of("n", "name", "tag")) + "'";
    return random.nextBoolean()
        ? "has("
            + key.get()
            + (random.nextBoolean() ? ",P.within(" : ",P.without(")
            + list(6, value)
            + "))"
        : "or(" + list(3, () -> "__.has(" + key.get() + "," + value.get() + ")") + ")";
  }

  private static String list(int size, Supplier<String> item) {
    return Stream.generate(item).limit(size).collect(Collectors.joining(","));
  }
}
