package io.tendrilgraph.suite.bench.workload;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.Test;

public class AnswerFormTest {
  private static final List<Integer> UP = List.of(1, 2);
  private static final List<Integer> DOWN = List.of(2, 1);

  @Test
  public void theOrderOfResultsCountsOnlyAfterTheQuerysOwnOrderStep() {
    assertAlike("q: g.V().id()", UP, DOWN);
    assertAlike("q: g.V().local(out().order().by(id)).id()", UP, DOWN);
    assertAlike("q (bag): g.V().id().order().by(shuffle)", UP, DOWN);
    assertUnlike("q: g.V().where(out()).id().order()", UP, DOWN);
  }

  @Test
  public void theOrderOfAListCountsUnlessItWasGatheredUnsorted() {
    assertAlike("q: g.V().id().fold()", List.of(UP), List.of(DOWN));
    assertAlike("q (rows): g.V().order().map(out().id().fold())", List.of(UP), List.of(DOWN));
    assertUnlike("q: g.V().id().order().fold()", List.of(UP), List.of(DOWN));
    assertUnlike("q: g.V().values('ranks')", List.of(UP), List.of(DOWN));
  }

  @Test
  public void theOrderOfAMapCountsOnlyAfterALocalSort() {
    assertAlike("q: g.V().id().groupCount()", List.of(counts(UP)), List.of(counts(DOWN)));
    assertUnlike(
        "q: g.V().id().groupCount().order(local)", List.of(counts(UP)), List.of(counts(DOWN)));
  }

  @Test
  public void repeatsAndTypesCountButNotRounding() {
    assertUnlike("q: g.V().id()", List.of(1, 1, 2), List.of(1, 2, 2));
    assertUnlike("q: g.V().id()", List.of(1), List.of(1L));
    assertUnlike("q: g.V().id().mean()", List.of(0.3), List.of(0.30001));
    assertAlike("q: g.V().id().mean()", List.of(0.3), List.of(0.1 + 0.2));
  }

  @Test
  public void aShapeIsTheNumberAndTypesOfTheResults() {
    assertAlike("q (shape): g.V().sample(1).id()", List.of(1), List.of(2));
    assertUnlike("q (shape): g.V().sample(1).id()", List.of(1), UP);
    assertUnlike("q (shape): g.V().sample(1).id()", List.of(1), List.of("1"));
    assertAlike("q (types): g.V().coin(0.5).id()", List.of(1), UP);
  }

  private static Map<Integer, Long> counts(List<Integer> keys) {
    Map<Integer, Long> counts = new LinkedHashMap<>();
    keys.forEach(key -> counts.put(key, 1L));
    return counts;
  }

  private static void assertAlike(String entry, List<?> first, List<?> second) {
    assertEquals(entry, form(entry).of(first), form(entry).of(second));
  }

  private static void assertUnlike(String entry, List<?> first, List<?> second) {
    assertNotEquals(entry, form(entry).of(first), form(entry).of(second));
  }

  private static AnswerForm form(String entry) {
    return AnswerForm.of(Query.parse("test", entry).get(0), Database.TINKERGRAPH);
  }
}
