package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shapes a row into a map, with an expression for each key. Every language's nested output is made
 * of these, {@link ListOf} and lists of a nested plan's rows.
 *
 * @param rest gives a map whose entries follow, but for the keys that are there already
 */
public record MapOf(
    List<String> keys, List<Expr> exprs, WhenMissing whenMissing, @Nullable Expr rest)
    implements Expr {
  /** What becomes of the map when an expression gives nothing. */
  public enum WhenMissing {
    OMIT_KEY,
    GIVE_NULL,
    GIVE_NOTHING
  }

  public MapOf(List<String> keys, List<Expr> exprs, WhenMissing whenMissing) {
    this(keys, exprs, whenMissing, null);
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public boolean alwaysGivesResult() {
    return whenMissing != WhenMissing.GIVE_NOTHING;
  }

  @Override
  public String toString() {
    return Stream.concat(
            IntStream.range(0, keys.size()).mapToObj(i -> keys.get(i) + ":" + exprs.get(i)),
            Stream.ofNullable(rest).map(more -> ".." + more))
        .collect(Collectors.joining(",", "{", "}"));
  }
}
