package io.tendrilgraph.suite.differential;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Random endings for a {@link RandomTraversal}, of the steps that make one value of others. Each
 * starts from vertices, and none can fail.
 */
final class RandomScalars {
  private final Random random;
  private boolean dependsOnOrder;

  RandomScalars(Random random) {
    this.random = random;
  }

  /** Whether the answer depends on the order or the bulks of the rows. */
  boolean dependsOnOrder() {
    return dependsOnOrder;
  }

  String ending() {
    return switch (random.nextInt(9)) {
      case 0 -> numbers() + reduction();
      case 1 ->
          oneOf(".local(__", ".map(__", ".project('r').by(__")
              + ".both()"
              + numbers()
              + reduction()
              + ")";
      case 2 -> numbers() + oneOf("", ".asNumber()", ".asBool()", ".asString()");
      case 3 -> strings();
      case 4, 5 -> list() + repeated(this::listToList) + listEnding();
      case 6 -> counts();
      case 7 -> dates();
      default ->
          ".as('s').both()"
              + oneOf(
                  ".math('s - _').by('n')",
                  ".math('_ * s').by('whole').by(__.out().count())",
                  ".format('%{name} of %{s}')",
                  ".select(__.constant('s'))",
                  ".path().select("
                      + oneOf("Column.keys", "Column.values")
                      + ").tail(Scope.local,2)");
    };
  }

  private String numbers() {
    return oneOf(
        ".values('n')",
        ".values('whole')",
        ".values('whole').barrier()",
        ".outE().values('n')",
        ".math('_ / 3 + 1').by('n')",
        ".values('n').math('sqrt(_) - _ ^ 2')");
  }

  private String reduction() {
    dependsOnOrder = true;
    return oneOf(
        ".sum()", ".mean()", ".min()", ".max()", ".fold(1,Operator.sum)", ".fold(9,Operator.min)");
  }

  private String strings() {
    return oneOf(".values('name')", ".label()", ".format('%{name}:%{_}').by('whole')")
        + repeated(
            () ->
                oneOf(
                    ".toUpper()",
                    ".toLower()",
                    ".concat(' ','x ')",
                    ".concat(__.reverse())",
                    ".trim()",
                    ".lTrim()",
                    ".rTrim()",
                    ".replace('n','N')",
                    ".substring(1)",
                    ".substring(0,2)"))
        + oneOf("", "", ".length()", ".split('n')", ".min()", ".max()", ".dedup()");
  }

  private String list() {
    dependsOnOrder = true;
    return oneOf(
        numbers() + ".fold()",
        ".map(__.both()" + numbers() + ".fold())",
        numbers()
            + ".order().by(Order.desc).fold().range(Scope.local,"
            + oneOf("0,0", "0,2", "1,4")
            + ")",
        ".map(__.both().fold()).order(Scope.local).by('n',Order.desc).by(T.id).limit(Scope.local,3)"
            + ".index().count(Scope.local).fold()",
        ".groupCount().by('name').select(Column.values).order(Scope.local)");
  }

  private String listToList() {
    return oneOf(
        ".order(Scope.local)",
        ".order(Scope.local).by(Order.desc).limit(Scope.local,2)",
        ".dedup(Scope.local)",
        ".reverse()",
        ".range(Scope.local,1,4)",
        ".skip(Scope.local,1)",
        ".tail(Scope.local,3)",
        ".filter(__.dedup(Scope.local).count(Scope.local).is(P.gt(1)))",
        ".map(__.reverse().limit(Scope.local,3))",
        oneOf(".all", ".any", ".none") + "(P.gt(1))",
        oneOf(".combine", ".difference", ".disjunct", ".intersect", ".merge")
            + oneOf("(__.limit(Scope.local,2))", "(__.V().values('whole').fold())"));
  }

  private String listEnding() {
    return oneOf(
        "",
        oneOf(".count", ".sum", ".mean", ".min", ".max") + "(Scope.local)",
        ".count(Scope.local)",
        ".index()",
        ".conjoin(',')",
        ".limit(Scope.local,4).product(__.tail(Scope.local,2))",
        ".asString(Scope.local)"
            + oneOf(".length", ".toUpper", ".toLower", ".trim", ".lTrim", ".rTrim")
            + "(Scope.local)",
        ".asString(Scope.local).replace(Scope.local,'1','a').substring(Scope.local,1).split(Scope.local,'.')");
  }

  private String counts() {
    return ".groupCount().by('name').order(Scope.local)"
        + oneOf(".by(Column.keys,Order.desc)", ".by(Column.values,Order.desc).by(Column.keys)")
        + oneOf("", ".select(Column.keys)", ".select(Column.values)")
        + oneOf("", ".limit(Scope.local,2)", ".tail(Scope.local,1)", ".count(Scope.local)");
  }

  private String dates() {
    return ".values('whole').asDate().dateAdd("
        + oneOf("DT.second", "DT.minute", "DT.hour", "DT.day")
        + ",3)"
        + oneOf("", ".asNumber()", ".dateDiff(__.constant(5).asDate())");
  }

  private String repeated(Supplier<String> step) {
    return Stream.generate(step).limit(random.nextInt(3)).collect(Collectors.joining());
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
