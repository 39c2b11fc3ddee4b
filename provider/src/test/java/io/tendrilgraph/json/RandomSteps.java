package io.tendrilgraph.json;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes random nested steps on nodes, each in both spellings. */
final class RandomSteps {
  /** A step as a list holds it, and as the tree does, where {@code INPUT} stands for its input. */
  record Spelt(String list, String tree) {}

  private final Random random;

  RandomSteps(Random random) {
    this.random = random;
  }

  static String list(List<Spelt> steps) {
    return steps.stream().map(Spelt::list).collect(Collectors.joining(",", "[", "]"));
  }

  static String tree(List<Spelt> steps, String innermost) {
    String tree = innermost;
    for (Spelt step : steps) {
      tree = step.tree().replace("INPUT", "'input':" + tree);
    }
    return tree;
  }

  static Spelt bare(String list, String tree) {
    return new Spelt("'" + list + "'", "{'" + tree + "':{INPUT}}");
  }

  static Spelt step(String tag, Object payload, String treeTag, String fields) {
    return new Spelt(
        "{'" + tag + "':" + payload + "}", "{'" + treeTag + "':{INPUT," + fields + "}}");
  }

  List<Spelt> steps(int most, int depth) {
    return Stream.generate(
            () ->
                random.nextInt(3) < depth && random.nextBoolean() ? branching(depth - 1) : simple())
        .limit(1 + random.nextInt(most))
        .toList();
  }

  private Spelt simple() {
    int count = random.nextInt(5);
    return switch (random.nextInt(24)) {
      case 0, 1 -> {
        Spelt test = test();
        yield step("Where", test.list(), "where", "'predicate':" + test.tree());
      }
      case 2, 3, 4 -> bare("Dedup", "dedup");
      case 5 -> bare("SimplePath", "simple_path");
      case 6 -> step("Limit", count, "limit", "'count':{'literal':" + count + "}");
      case 7 -> step("Skip", count, "skip", "'count':{'literal':" + count + "}");
      case 8 -> step("OrderBy", "['n','Desc']", "order_by", "'property':'n','order':'desc'");
      case 9, 10 -> step("Bind", "'b'", "bind", "'name':'b'");
      case 11 -> step("SackAdd", "'n'", "sack_add", "'property':'n'");
      case 12 ->
          List.of(
                  step("Store", "'v'", "store", "'name':'v'"),
                  step("Inject", "'v'", "inject", "'variable':'v'"),
                  step("Without", "'v'", "without", "'variable':'v'"))
              .get(random.nextInt(3));
      default -> {
        String tag = pick("Out", "In", "Both");
        String label = pick("null", "'x'", "'y'");
        yield step(tag, label, tag.toLowerCase(Locale.ROOT), "'label':" + label);
      }
    };
  }

  private Spelt branching(int depth) {
    Spelt a = sub(depth);
    Spelt b = sub(depth);
    String both = "[" + a.list() + "," + b.list() + "]";
    String traversals = "'traversals':[" + a.tree() + "," + b.tree() + "]";
    return switch (random.nextInt(6)) {
      case 0 -> step("Union", both, "union", traversals);
      case 1 -> step("Coalesce", both, "coalesce", traversals);
      case 2 -> step("Optional", a.list(), "optional", "'traversal':" + a.tree());
      case 3 -> {
        Spelt fields =
            fields(
                field("condition", test()),
                field("then_traversal", a),
                perhaps(field("else_traversal", b)));
        yield step("Choose", "{" + fields.list() + "}", "choose", fields.tree());
      }
      default -> {
        String emit = pick("'None'", "'Before'", "'After'", "'All'");
        String passes = String.valueOf(1 + random.nextInt(3));
        Spelt fields =
            fields(
                field("traversal", a),
                field("emit", new Spelt(emit, emit.toLowerCase(Locale.ROOT))),
                field("max_depth", new Spelt(passes, passes)),
                perhaps(field("until", test())),
                emit.equals("'After'") ? perhaps(field("emit_predicate", test())) : null);
        yield step(
            "Repeat", "{" + fields.list() + "}", "repeat", "'config':{" + fields.tree() + "}");
      }
    };
  }

  private Spelt sub(int depth) {
    List<Spelt> steps = steps(3, depth);
    return new Spelt("{'steps':" + list(steps) + "}", "{'root':" + tree(steps, "'context'") + "}");
  }

  private Spelt test() {
    int bound = random.nextInt(4);
    return new Spelt(
        "{'Gt':['n',{'I64':" + bound + "}]}",
        "{'lt':{'left':{'constant':{'i64':" + bound + "}},'right':{'property':'n'}}}");
  }

  private static Spelt field(String name, Spelt value) {
    return new Spelt("'" + name + "':" + value.list(), "'" + name + "':" + value.tree());
  }

  private static Spelt fields(@Nullable Spelt... fields) {
    List<Spelt> given = Stream.of(fields).filter(Objects::nonNull).toList();
    return new Spelt(
        given.stream().map(Spelt::list).collect(Collectors.joining(",")),
        given.stream().map(Spelt::tree).collect(Collectors.joining(",")));
  }

  private @Nullable Spelt perhaps(Spelt field) {
    return random.nextBoolean() ? field : null;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
