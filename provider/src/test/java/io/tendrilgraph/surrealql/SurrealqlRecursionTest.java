package io.tendrilgraph.surrealql;

import static org.junit.Assert.assertEquals;

import io.tendrilgraph.Queries;
import io.tendrilgraph.TendrilGraph;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;

/**
 * On random graphs whose links mirror their edges, recursion along either gives what a plain
 * enumeration does. The two take different ways through the engine.
 */
public class SurrealqlRecursionTest {
  private static final int GRAPHS = 25;
  private static final int DEEPEST = 4;

  /** Each record's links, in order. */
  private final Map<Object, List<?>> links = new HashMap<>();

  @Test
  public void agreesWithAnEnumeration() {
    long seed = Long.getLong("tendril.seed", 20261220);
    System.out.println("Recursing with seed " + seed);
    Random random = new Random(seed);
    try (TendrilGraph graph = TendrilGraph.open()) {
      Queries queries = Queries.on(graph.traversal());
      for (int round = 0; round < GRAPHS; round++) {
        int size = 2 + random.nextInt(5);
        StringBuilder setup = new StringBuilder("DELETE t; CREATE |t:1.." + size + "|;");
        for (int edges = random.nextInt(2 * size); edges >= 0; edges--) {
          setup.append(
              "RELATE t:%d->e->t:%d;"
                  .formatted(1 + random.nextInt(size), 1 + random.nextInt(size)));
        }
        links.clear();
        for (Object row : (List<?>) queries.run("surrealql", setup + "UPDATE t SET l = ->e->t")) {
          links.put(((Map<?, ?>) row).get("id"), (List<?>) ((Map<?, ?>) row).get("l"));
        }
        for (String step : List.of("->e->t", "->(e WHERE true)->t", ".l")) {
          for (int max = 1; max <= DEEPEST; max++) {
            for (int min = 1; min <= max; min++) {
              check(queries, setup.toString(), step, min, max, "t:" + (1 + random.nextInt(size)));
            }
          }
        }
      }
    }
  }

  private void check(Queries queries, String setup, String step, int min, int max, String target) {
    Map<String, Object> wanted = new LinkedHashMap<>();
    List<?> level = level(min, max);
    wanted.put("}(" + step + ")", level);
    wanted.put("}(" + step + ").distinct()", level.stream().distinct().toList());
    wanted.put("}.{k: " + step.replace(".", "") + ".@}", tree("t:1", 1, min, max));
    wanted.put("+path}" + step, paths(min, max));
    wanted.put(
        "+collect}" + step,
        min > 1 && level(min - 1, min - 1).isEmpty()
            ? List.of()
            : IntStream.rangeClosed(1, max)
                .boxed()
                .flatMap(depth -> ends(depth).stream())
                .distinct()
                .toList());
    int distance =
        IntStream.rangeClosed(1, max)
            .filter(depth -> ends(depth).contains(target))
            .findFirst()
            .orElse(0);
    wanted.put("+shortest=" + target + "}(" + step + ").len()", distance < min ? 0L : distance);
    wanted.forEach(
        (rest, answer) -> {
          String query = "t:1.{" + min + ".." + max + rest;
          assertEquals(setup + query, answer, queries.run("surrealql", query));
        });
  }

  private List<List<Object>> walks(int steps) {
    if (steps == 0) {
      return List.of(List.of("t:1"));
    }
    return walks(steps - 1).stream()
        .flatMap(
            walk ->
                links.get(walk.get(steps - 1)).stream()
                    .map(next -> Stream.concat(walk.stream(), Stream.of(next)).toList()))
        .toList();
  }

  private List<Object> ends(int steps) {
    return walks(steps).stream().map(walk -> walk.get(steps)).toList();
  }

  private List<?> level(int min, int max) {
    for (int depth = 1; depth <= max; depth++) {
      if (ends(depth).isEmpty() || (depth > 1 && ends(depth).equals(ends(depth - 1)))) {
        return depth > min ? ends(depth - 1) : List.of();
      }
    }
    return ends(max);
  }

  private List<?> paths(int min, int max) {
    return IntStream.rangeClosed(Math.max(1, min - 1), max)
        .boxed()
        .flatMap(
            steps ->
                walks(steps).stream()
                    .filter(walk -> steps == max || links.get(walk.get(steps)).isEmpty())
                    .map(walk -> walk.subList(1, walk.size())))
        .toList();
  }

  private Object tree(Object record, int level, int min, int max) {
    List<?> below =
        level == max
            ? links.get(record)
            : links.get(record).stream()
                .map(child -> tree(child, level + 1, min, max))
                .filter(Objects::nonNull)
                .toList();
    return level < min && below.isEmpty() ? null : Map.of("k", below);
  }
}
