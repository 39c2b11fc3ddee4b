package io.tendrilgraph.suite.differential;

import java.util.Random;

/** Random steps that fill and read side effects, as Gremlin text that follows vertices. */
final class RandomEffects {
  private final Random random;
  private final RandomGroups groups;

  RandomEffects(Random random) {
    this.random = random;
    groups = new RandomGroups(random);
  }

  /** A whole query, which fills {@code x} with vertices. */
  String query() {
    return "g."
        + oneOf("", "", "", "", "withSideEffect('x',[]).", "withSideEffect('x',{}).")
        + oneOf("V()", "V(1)", "V(0,2)", "V(1,1,3)", "V().both()")
        + switch (random.nextInt(5)) {
          case 0 -> search();
          case 1 -> parts(1) + keyed();
          default -> withoutLoops();
        };
  }

  String withoutLoops() {
    return parts(1) + writer() + parts(1) + (random.nextInt(6) == 0 ? ofValues() : ending());
  }

  private String search() {
    String step = oneOf(".both()", ".both()", ".out()", ".bothE().otherV()");
    String unseen = ".where(P.without('x'))" + oneOf("", "", ".dedup()");
    String body =
        "repeat(__"
            + (random.nextInt(5) == 0 ? writer() + step + unseen : step + unseen + writer())
            + ")";
    String goal = "until(__." + oneOf("hasId(3)", "has('name','cy')", "hasLabel('place')") + ")";
    String loop =
        oneOf(
            body + "." + goal,
            body + "." + goal,
            goal + "." + body,
            body + ".times(2)",
            body + ".emit()",
            "emit()." + body,
            body + ".emit().times(3)");
    return oneOf("", writer())
        + "."
        + loop
        + oneOf(".path()", ".path().limit(1)", ".limit(2).path()", ".limit(1).path()", ending());
  }

  private String keyed() {
    String step =
        switch (random.nextInt(7)) {
          case 0, 1 -> ".groupCount('m')" + oneOf("", groups.key());
          case 2 -> ".tree('m')" + groups.ring();
          case 3 -> ".aggregate('m').by(" + oneOf("'name'", "'n'", "T.id") + ")";
          default -> ".group('m')" + groups.modulators(1);
        };
    return oneOf(
            step, step, step, ".local(__" + step + ")", ".repeat(__.out()" + step + ").times(2)")
        + oneOf("", "", ".out()", ".limit(2)")
        + oneOf(".cap('m')", ".cap('m')", ".cap('m','x')", ".count()", ".limit(1).select('m')");
  }

  private String writer() {
    return oneOf(
        ".aggregate('x')",
        ".aggregate('x')",
        ".local(__.aggregate('x'))",
        ".sideEffect(__.aggregate('x'))");
  }

  private String parts(int depth) {
    StringBuilder parts = new StringBuilder();
    for (int left = random.nextInt(3); left > 0; left--) {
      parts.append(part(depth));
    }
    return parts.toString();
  }

  private String part(int depth) {
    return switch (random.nextInt(depth > 0 ? 12 : 9)) {
      case 0, 1, 2 -> oneOf(".out()", ".both()", ".in('knows')");
      case 3, 4 ->
          ".where(P."
              + oneOf("without('x')", "without('x')", "within('x')", "not(P.within('x'))")
              + ")";
      case 5 -> writer();
      // A stock branch asks its arms more often than a native one, which a full limit would show.
      case 6 ->
          oneOf(
              depth > 0 ? ".limit(2)" : ".skip(1)",
              ".dedup()",
              ".barrier()",
              ".order().by('n')",
              ".has('name')");
      case 7 -> ".filter(__.select('x').count(Scope.local).is(P.lt(4)))";
      case 8 -> ".sideEffect(__.out()" + oneOf(".aggregate('x')", ".id().aggregate('y')") + ")";
      case 9 -> ".union(" + child() + "," + child() + ")";
      case 10 -> ".coalesce(" + child() + "," + child() + ")";
      default -> oneOf(".local(", ".filter(", ".not(", ".optional(", ".map(") + child() + ")";
    };
  }

  private String child() {
    return "__" + part(0) + parts(0);
  }

  private String ending() {
    return oneOf(
        "",
        "",
        ".count()",
        ".cap('x')",
        ".cap('x').unfold()",
        ".cap('x','y')",
        ".limit(1)",
        ".select('x').count(Scope.local)",
        ".project('v','n').by().by(__.select('x').unfold().count())",
        ".fold().where(P.eq('x'))");
  }

  /** Not for after a loop, whose stock results merge differently in a barrier. */
  private String ofValues() {
    return oneOf(
        ".aggregate('n').by('n').both().values('n').where(P.within('n'))",
        ".aggregate('s').by('name').both().where(P.without('s')).by('name').by()");
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
