package io.tendrilgraph.suite.differential;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A random {@code match()} from vertices, with an ending that does not depend on its order. */
final class RandomPatterns {
  private static final List<String> LABELS = List.of("p", "q", "r");

  private final Random random;

  RandomPatterns(Random random) {
    this.random = random;
  }

  String match() {
    List<String> patterns = new ArrayList<>(List.of(hop("p", "q"), hop(oneOf("p", "q"), "r")));
    for (int more = random.nextInt(3); more > 0; more--) {
      patterns.add(constraint(RandomGraph.pick(random, LABELS), RandomGraph.pick(random, LABELS)));
    }
    Collections.shuffle(patterns, random);
    return ".identity().as('p').match("
        + String.join(",", patterns)
        + ")"
        + oneOf(".count()", ".select('r').dedup().count()", ".where('p',P.neq('r')).count()");
  }

  private String constraint(String a, String b) {
    return switch (random.nextInt(7)) {
      case 0 -> "__.as('" + a + "').has('n',P.gte(" + random.nextInt(3) + "))";
      case 1 -> "__.where('" + a + "',P.neq('" + b + "'))";
      case 2 -> "__.not(" + hop(a, b) + ")";
      case 3 -> "__.or(" + hop("p", a) + "," + hop("p", b) + ")";
      case 4 -> "__.as('" + a + "').out().count().as('degree')";
      default -> hop(a, b);
    };
  }

  private String hop(String start, String end) {
    String move =
        oneOf("out()", "in()", "both('knows')", "out().has('name')", "outE().has('n').inV()");
    return "__.as('" + start + "')." + move + ".as('" + end + "')";
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
