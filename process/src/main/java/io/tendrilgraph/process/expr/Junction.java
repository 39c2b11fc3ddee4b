package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All of some conditions, or any of them: tested left to right, stopping early. */
public record Junction(boolean all, List<Condition> conditions) implements Condition {
  public static final Condition ALWAYS = new Junction(true, List.of());

  public static Condition allOf(List<Condition> conditions) {
    return of(true, conditions);
  }

  public static Condition anyOf(List<Condition> conditions) {
    return of(false, conditions);
  }

  private static Condition of(boolean all, List<Condition> conditions) {
    List<Condition> flat = new ArrayList<>();
    for (Condition condition : conditions) {
      if (condition instanceof Junction inner && inner.all == all) {
        flat.addAll(inner.conditions);
      } else {
        flat.add(condition);
      }
    }
    return flat.size() == 1 ? flat.get(0) : new Junction(all, List.copyOf(flat));
  }

  /** The conditions that must each hold for this one to. */
  public static List<Condition> conjuncts(Condition condition) {
    return condition instanceof Junction junction && junction.all
        ? junction.conditions
        : List.of(condition);
  }

  @Override
  public RowTest compile(Scope scope) {
    RowTest[] tests = new RowTest[conditions.size()];
    for (int i = 0; i < tests.length; i++) {
      tests[i] = conditions.get(i).compile(scope);
    }
    return new RowTest() {
      @Override
      public boolean test(long cell, @Nullable Object value, @Nullable Trail trail) {
        for (RowTest test : tests) {
          if (test.test(cell, value, trail) != all) {
            return !all;
          }
        }
        return all;
      }

      @Override
      public void keep(Rows rows, boolean[] scratch) {
        if (!all) {
          RowTest.super.keep(rows, scratch);
          return;
        }
        for (RowTest test : tests) {
          test.keep(rows, scratch);
        }
      }
    };
  }

  @Override
  public List<Condition> parts() {
    return conditions;
  }

  @Override
  public String toString() {
    return conditions.isEmpty()
        ? String.valueOf(all)
        : conditions.stream()
            .map(Condition::toString)
            .collect(Collectors.joining(all ? " and " : " or ", "(", ")"));
  }
}
