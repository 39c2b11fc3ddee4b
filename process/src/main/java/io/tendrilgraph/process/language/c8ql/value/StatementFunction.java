package io.tendrilgraph.process.language.c8ql.value;

import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.language.Parameters;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.value.GraphContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The operations that statements need, and no query can name. */
public enum StatementFunction implements ScalarFunction {
  /** A range for a {@code FOR}, which takes no room. */
  COUNT_THROUGH,
  /** Each of a path's vertices with the edge that leads to it. */
  PAIR_WITH_EDGES,
  /** An object, of an array of names and one of values. */
  PAIR_UP;

  /** Passes on the source of a {@code FOR}. */
  public record RequireArray(Position at) implements ScalarFunction {
    @Override
    public Object apply(@Nullable Object[] operands, GraphContext context) {
      if (operands[0] instanceof List<?> array) {
        return array;
      }
      throw at.invalid(
          "FOR needs an array or a collection, not " + C8qlRules.describe(operands[0]));
    }

    @Override
    public boolean isDeterministic() {
      return true;
    }

    @Override
    public String toString() {
      return "array";
    }
  }

  @Override
  public Object apply(@Nullable Object[] operands, GraphContext context) {
    if (this == COUNT_THROUGH) {
      return new LongRange(
          Casts.number(operands[0]).longValue(), Casts.number(operands[1]).longValue());
    }
    List<?> firsts = (List<?>) Objects.requireNonNull(operands[0]);
    List<?> seconds = (List<?>) Objects.requireNonNull(operands[1]);
    if (this == PAIR_WITH_EDGES) {
      return IntStream.range(0, firsts.size())
          .mapToObj(i -> Arrays.asList(firsts.get(i), i == 0 ? null : seconds.get(i - 1)))
          .toList();
    }
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (int i = 0; i < firsts.size(); i++) {
      object.put(Casts.text(firsts.get(i)), seconds.get(i));
    }
    return object;
  }

  @Override
  public boolean isDeterministic() {
    return true;
  }

  @Override
  public boolean canFail() {
    return this == PAIR_UP;
  }

  @Override
  public String toString() {
    return Parameters.spell(this);
  }
}
