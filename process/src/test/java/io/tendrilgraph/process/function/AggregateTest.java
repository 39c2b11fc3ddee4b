package io.tendrilgraph.process.function;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.value.Reducer;
import io.tendrilgraph.process.value.GremlinRules;
import io.tendrilgraph.process.value.StandardRules;
import io.tendrilgraph.process.value.ValueRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.jspecify.annotations.Nullable;
import org.junit.Test;

public class AggregateTest {
  private static final long SEED = Long.getLong("tendril.seed", 20261221);

  private record Call(Statistic statistic, ValueRules valueRules) implements StatisticCall {}

  private record Row(@Nullable Object value, long bulk) {}

  @Test
  public void mergingTwoPartsEqualsOnePass() {
    System.out.println("AggregateTest: tendril.seed=" + SEED);
    Random random = new Random(SEED);
    List<AggregateFunction> functions =
        new ArrayList<>(List.of(RowCount.INSTANCE, Fold.INSTANCE, GroupBy.COUNT));
    for (Statistic statistic : Statistic.values()) {
      functions.add(new Call(statistic, StandardRules.INSTANCE));
      functions.add(new Call(statistic, GremlinRules.INSTANCE));
    }
    functions.add(new GroupBy(StandardRules.INSTANCE, Fold.INSTANCE, GroupBy.OneMap.INSTANCE));
    for (int round = 0; round < 200; round++) {
      List<Row> rows = new ArrayList<>();
      for (int i = random.nextInt(8); i > 0; i--) {
        // Sums of halves are exact, in whatever order.
        @Nullable Object[] choices = {null, (long) random.nextInt(9) - 4, random.nextInt(9) / 2.0};
        rows.add(new Row(choices[random.nextInt(choices.length)], 1 + random.nextInt(3)));
      }
      for (AggregateFunction function : functions) {
        List<?> onePass = over(function, rows).results();
        List<Row> singly =
            rows.stream()
                .flatMap(row -> Collections.nCopies((int) row.bulk, new Row(row.value, 1)).stream())
                .toList();
        assertSameResults(function + " of " + singly, onePass, over(function, singly).results());
        for (int cut = 0; cut <= rows.size(); cut++) {
          Accumulator merged = over(function, rows.subList(0, cut));
          merged.merge(over(function, rows.subList(cut, rows.size())));
          assertSameResults(function + " of " + rows + " cut at " + cut, onePass, merged.results());
        }
      }
    }
  }

  @Test
  public void statisticsPassOverNulls() {
    List<Row> rows = List.of(new Row(6L, 1), new Row(null, 4), new Row(1L, 2), new Row(4L, 1));
    Map<Statistic, Object> expected =
        Map.of(
            Statistic.COUNT,
            4L,
            Statistic.SUM,
            12L,
            Statistic.MIN,
            1L,
            Statistic.MAX,
            6L,
            Statistic.MEAN,
            3.0,
            Statistic.MEDIAN,
            2.5,
            Statistic.STD,
            Math.sqrt(6),
            Statistic.LIST,
            List.of(6L, 1L, 1L, 4L));
    expected.forEach(
        (statistic, result) ->
            assertSameResults(
                statistic.name(),
                List.of(result),
                over(new Call(statistic, StandardRules.INSTANCE), rows).results()));
  }

  @Test
  public void gremlinsRulesGiveTheStockStepsResultsAndTypes() {
    for (List<Number> numbers :
        List.<List<Number>>of(
            List.of(1, 2),
            List.of(Integer.MAX_VALUE, 1),
            List.of((byte) 1, 2L),
            List.of(0.1f, 0.2f),
            List.of(1, 2.5, Double.NaN))) {
      List<Row> rows = numbers.stream().map(number -> new Row(number, 1)).toList();
      Number[] input = numbers.toArray(Number[]::new);
      Map<Statistic, GraphTraversal<?, ?>> stock =
          Map.of(
              Statistic.SUM,
              __.inject(input).sum(),
              Statistic.MEAN,
              __.inject(input).mean(),
              Statistic.MIN,
              __.inject(input).min(),
              Statistic.MAX,
              __.inject(input).max());
      stock.forEach(
          (statistic, traversal) ->
              assertEquals(
                  statistic + " of " + numbers,
                  traversal.toList(),
                  over(new Call(statistic, GremlinRules.INSTANCE), rows).results()));
    }
  }

  @Test
  public void mergingChecksThatThePartsAreOfOneType() {
    AggregateFunction min = new Reducer(Statistic.MIN, new Position(1, 1));
    Accumulator numbers = over(min, List.of(new Row(1L, 1)));
    Accumulator strings = over(min, List.of(new Row("a", 1)));
    assertThrows(QueryException.class, () -> numbers.merge(strings));
  }

  @Test
  public void aCountThatOverflowsInAMergeFails() {
    List<Row> rows = List.of(new Row("a", Long.MAX_VALUE / 2 + 1));
    Accumulator counts = over(GroupBy.COUNT, rows);
    counts.merge(over(GroupBy.COUNT, rows));
    assertThrows(ArithmeticException.class, counts::results);
  }

  private static Accumulator over(AggregateFunction function, List<Row> rows) {
    Accumulator accumulator = function.begin();
    rows.forEach(row -> accumulator.add(new Object[] {row.value}, row.bulk));
    return accumulator;
  }

  private static void assertSameResults(String what, List<?> expected, List<?> actual) {
    if (expected.size() == 1
        && actual.size() == 1
        && expected.get(0) instanceof Double x
        && actual.get(0) instanceof Double y) {
      assertEquals(what, x, y, 1e-12);
    } else {
      assertEquals(what, expected, actual);
    }
  }
}
