package io.tendrilgraph.process.language;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.process.language.c8ql.value.C8qlRules;
import io.tendrilgraph.process.language.surrealql.value.None;
import io.tendrilgraph.process.language.surrealql.value.RecordId;
import io.tendrilgraph.process.language.surrealql.value.SurrealqlRules;
import io.tendrilgraph.process.value.GremlinRules;
import io.tendrilgraph.process.value.Ordering;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.process.value.StandardRules;
import io.tendrilgraph.process.value.ValueRules;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.Test;

/** The order and the equality that each language gets from the shared comparison. */
public class ValueRulesTest {
  @Test
  public void c8qlPadsContainersWithNull() {
    assertAscending(
        C8qlRules.INSTANCE,
        null,
        false,
        true,
        -1L,
        0.5,
        "",
        "a",
        List.of(),
        List.of(1L),
        List.of(1L, List.of(0L)),
        List.of(1L, List.of(2L)),
        List.of(2L),
        Map.of(),
        Map.of("b", 9L),
        Map.of("a", 1L));
    assertOneValue(C8qlRules.INSTANCE, List.of(1L), Arrays.asList(1.0, null));
    assertOneValue(C8qlRules.INSTANCE, Map.of(), Collections.singletonMap("a", null));
  }

  @Test
  public void surrealqlPutsAPrefixFirst() {
    assertAscending(
        SurrealqlRules.INSTANCE,
        None.NONE,
        null,
        false,
        1L,
        "z",
        Instant.EPOCH,
        List.of(1L),
        Arrays.asList(1L, null),
        Map.of("a", 1L),
        Map.of("a", 2L),
        Map.of("b", 0L),
        new RecordId("a", 10L),
        new RecordId("a", "9"),
        new RecordId("b", 1L));
    assertOneValue(SurrealqlRules.INSTANCE, List.of(Map.of("a", 1)), List.of(Map.of("a", 1.0)));
  }

  @Test
  public void theStandardRulesSortAcrossTypesButDoNotCompareThem() {
    ValueRules rules = StandardRules.INSTANCE;
    assertAscending(
        rules,
        Ordering.MISSING,
        null,
        true,
        0x1p53,
        (1L << 53) + 1,
        Instant.EPOCH,
        "\uffff",
        "😀",
        List.of());
    assertEquals(0, rules.compare(List.of(1L), Map.of()));
    assertFalse(Relation.LT.holds(rules, 1L, "a", "a"));
    assertTrue(Relation.LT.holds(C8qlRules.INSTANCE, 1L, "a", "a"));
  }

  @Test
  public void gremlinTestsNumbersByValueButGroupsThemByType() {
    ValueRules rules = GremlinRules.INSTANCE;
    assertTrue(rules.areEqual(1, 1L));
    assertFalse(Objects.equals(rules.key(1), rules.key(1L)));
    assertFalse(Relation.GTE.holds(rules, "a", 1, 1));
    assertAscending(rules, null, true, 1, "a", List.of());
  }

  private static void assertAscending(ValueRules rules, @Nullable Object... values) {
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < values.length; j++) {
        String pair = values[i] + " and " + values[j];
        assertEquals(
            pair, Integer.compare(i, j), Integer.signum(rules.compare(values[i], values[j])));
        assertEquals(pair, i == j, rules.areEqual(values[i], values[j]));
        assertEquals(pair, i == j, Objects.equals(rules.key(values[i]), rules.key(values[j])));
      }
    }
  }

  private static void assertOneValue(ValueRules rules, Object a, Object b) {
    assertTrue(rules.areEqual(a, b));
    assertEquals(0, rules.compare(a, b));
    assertEquals(rules.key(a), rules.key(b));
    assertEquals(Objects.hashCode(rules.key(a)), Objects.hashCode(rules.key(b)));
  }
}
