package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  public Evaluator compile(Scope scope) {
    return new Maker(scope);
  }

  private final class Maker implements Evaluator {
    private final Execution execution;
    private final Evaluator[] evaluators;
    private final @Nullable Evaluator restOf;
    private @Nullable Object[][] columns = {};

    Maker(Scope scope) {
      execution = scope.execution();
      evaluators = Expr.compileAll(exprs, scope);
      restOf = rest == null ? null : rest.compile(scope);
    }

    @Override
    public Object evaluate(long cell, @Nullable Object value, @Nullable Trail trail) {
      Map<String, @Nullable Object> map = new LinkedHashMap<>(evaluators.length * 2);
      for (int i = 0; i < evaluators.length; i++) {
        Object result = evaluators[i].evaluate(cell, value, trail);
        if (result == NOTHING && whenMissing == WhenMissing.GIVE_NOTHING) {
          return NOTHING;
        }
        put(map, i, result);
      }
      if (restOf != null && restOf.evaluate(cell, value, trail) instanceof Map<?, ?> more) {
        more.forEach(
            (key, each) -> {
              if (!map.containsKey(String.valueOf(key))) {
                map.put(String.valueOf(key), each);
              }
            });
      }
      return map;
    }

    private void put(Map<String, @Nullable Object> map, int place, @Nullable Object result) {
      if (result != NOTHING) {
        map.put(keys.get(place), execution.object(result));
      } else if (whenMissing == WhenMissing.GIVE_NULL) {
        map.put(keys.get(place), null);
      }
    }

    @Override
    public boolean gainsByBatch() {
      boolean gains = restOf == null && whenMissing != WhenMissing.GIVE_NOTHING;
      for (Evaluator evaluator : evaluators) {
        gains &= evaluator.gainsByBatch();
      }
      return gains;
    }

    @Override
    public void evaluateAll(Rows rows, @Nullable Object[] results) {
      if (!gainsByBatch()) {
        Evaluator.super.evaluateAll(rows, results);
        return;
      }
      if (columns.length == 0 || columns[0].length < rows.size()) {
        columns = new Object[evaluators.length][rows.size()];
      }
      for (int i = 0; i < evaluators.length; i++) {
        evaluators[i].evaluateAll(rows, columns[i]);
      }
      for (int row = 0; row < rows.size(); row++) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>(evaluators.length * 2);
        for (int i = 0; i < evaluators.length; i++) {
          put(map, i, columns[i][row]);
        }
        results[row] = map;
      }
    }
  }

  @Override
  public List<Expr> parts() {
    return rest == null ? exprs : Stream.concat(exprs.stream(), Stream.of(rest)).toList();
  }

  @Override
  public String toString() {
    return Stream.concat(
            IntStream.range(0, keys.size()).mapToObj(i -> keys.get(i) + ":" + exprs.get(i)),
            Stream.ofNullable(rest).map(more -> ".." + more))
        .collect(Collectors.joining(",", "{", "}"));
  }
}
