package io.tendrilgraph.process.language.json.runtime;

import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.process.value.Ranking;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code $score} or {@code $distance} of a search hit that was bound to a name. */
public record HitField(String name, String binding) implements CustomExpr {
  public static final String SCORE = "$score";
  public static final String DISTANCE = "$distance";

  public static boolean isNamed(String name) {
    return name.equals(SCORE) || name.equals(DISTANCE);
  }

  /** Adds the fields that a row's value holds, if it is a hit's. */
  public static void addAll(@Nullable Object value, Map<String, @Nullable Object> object) {
    for (String name : List.of(DISTANCE, SCORE)) {
      if (read(name, value) != NOTHING) {
        object.put(name, read(name, value));
      }
    }
  }

  static Object read(String name, @Nullable Object value) {
    return value instanceof Ranking ranking
        ? Objects.requireNonNullElse(
            name.equals(SCORE) ? ranking.score() : ranking.distance(), NOTHING)
        : NOTHING;
  }

  @Override
  public Evaluator compile(Scope scope) {
    return (cell, value, path) -> {
      PathNode place = PathNode.last(path, binding);
      return read(name, place == null ? null : place.value());
    };
  }

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_PATH;
  }

  @Override
  public String toString() {
    return "@" + binding + "." + name;
  }
}
