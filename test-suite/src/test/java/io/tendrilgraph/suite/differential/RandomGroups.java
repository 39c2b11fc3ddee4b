package io.tendrilgraph.suite.differential;

import java.util.Random;

/** Random {@code group()} and {@code tree()} steps, as Gremlin text that follows vertices. */
final class RandomGroups {
  /** Only here does a stock group notice that a strategy has added or moved a limit. */
  private static final int TOP = 2;

  private final Random random;

  RandomGroups(Random random) {
    this.random = random;
  }

  String ending() {
    return random.nextInt(8) == 0 ? ".tree()" + ring() : ".group()" + modulators(TOP);
  }

  String ring() {
    return oneOf("", ".by('name')", ".by(T.id).by(T.label)", ".by(__.out().count())");
  }

  String modulators(int depth) {
    return switch (random.nextInt(12)) {
      case 0 -> "";
      case 1 -> key();
      case 2 -> key() + oneOf(".by('name')", ".by(T.id)", ".by()", ".by('n')");
      default -> key() + ".by(__" + value(depth) + ")";
    };
  }

  String key() {
    return oneOf(
        ".by(T.label)",
        ".by(T.label)",
        ".by('name')",
        ".by('n')",
        ".by('whole')",
        ".by()",
        ".by(__.out())",
        ".by(__.in().count())");
  }

  private String value(int depth) {
    String vertices =
        oneOf("", "", ".out()", ".both()", ".has('name')", ".in('knows').out()", ".outE().inV()");
    String numbers = vertices + oneOf(".values('n')", ".values('whole')", ".map(__.out().count())");
    String values = oneOf(numbers, vertices + oneOf(".values('name')", ".values('tag')", ".id()"));
    String any = oneOf(vertices, values);
    return switch (random.nextInt(depth > 0 ? 14 : 13)) {
      case 0 -> any + oneOf(".identity()", ".constant(1)");
      case 1, 2 ->
          oneOf(any, ".outE()")
              + ".count()"
              + oneOf("", "", depth == TOP ? ".is(P.gt(2))" : "", ".constant(1)");
      case 3 -> any + ".fold()" + oneOf("", ".count(Scope.local)", ".unfold()");
      case 4, 5 -> numbers + oneOf(".sum()", ".mean()", ".min()", ".max()");
      case 6, 7 -> any + ".dedup()" + oneOf(".count()", ".fold()", "", ".order().fold()");
      case 8 -> vertices + ".dedup().by('name')" + oneOf(".fold()", ".count()", ".id()");
      case 9 ->
          (depth == TOP ? any : vertices)
              + oneOf(".limit(2)", ".range(1,3)", ".skip(1)", ".tail(2)")
              + afterRows();
      case 10 -> vertices + ".order().by('n',Order.desc)" + oneOf("", ".limit(2)") + afterRows();
      case 11 -> values + ".order()" + afterRows();
      case 12 -> oneOf(any + ".groupCount()", vertices + ".groupCount()" + key());
      default -> vertices + ".group()" + modulators(depth - 1);
    };
  }

  private String afterRows() {
    return oneOf(".fold()", ".fold()", ".count()", "");
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
