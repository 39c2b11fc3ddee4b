package io.tendrilgraph.process.value;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.TextP;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceVertex;
import org.junit.Test;

/** The short cuts give what TinkerPop's own predicates give, errors included. */
@SuppressWarnings("JavaUtilDate") // Users store Dates.
public class GremlinPredicatesTest {
  private static final long SEED = Long.getLong("tendril.seed", 20_261_221L);
  private static final OffsetDateTime NOON = OffsetDateTime.parse("2024-05-01T12:00:00Z");

  private static final List<?> VALUES =
      Arrays.asList(
          null,
          true,
          false,
          0,
          0L,
          0.0,
          -0.0,
          0f,
          -0f,
          1,
          1L,
          1.0,
          1f,
          (byte) 1,
          (short) 1,
          BigInteger.ONE,
          new BigDecimal("1.00"),
          0.1,
          0.1f,
          new BigDecimal("0.1"),
          1e-50,
          new BigDecimal("1e-50"),
          -2.5,
          16_777_216,
          16_777_217,
          16_777_217L,
          16_777_216f,
          (1L << 53) + 1,
          1L << 53,
          0x1p53,
          Long.MAX_VALUE,
          Long.MIN_VALUE,
          0x1p63,
          BigInteger.TWO.pow(63),
          Double.NaN,
          Float.NaN,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          "",
          "1",
          "a",
          "ab",
          "ba",
          "Aa",
          "BB",
          "\u00e9",
          "\u4e16",
          'a',
          new UUID(1, 1),
          NOON,
          NOON.withOffsetSameInstant(ZoneOffset.ofHours(2)),
          new Date(5),
          List.of(),
          List.of(1, 2),
          List.of(1.0, 2L),
          List.of(List.of(1), "a"),
          List.of(List.of(1f), "a"),
          List.of(Double.NaN),
          Arrays.asList(1, null),
          new int[] {1, 2},
          Set.of(1),
          Set.of(1L),
          Map.of("a", 1),
          Map.of("a", 1.0),
          new ReferenceVertex(1),
          new ReferenceVertex(1L),
          new ReferenceVertex("a"));

  private final Random random = new Random(SEED);

  @Test
  public void everyComparisonAgrees() {
    for (Compare compare : Compare.values()) {
      VALUES.forEach(operand -> assertAgrees(new P<>(compare, operand)));
    }
  }

  @Test
  public void everyTestOfTextAgrees() {
    for (String part : List.of("", "a", "b", "ab", "abc", "\u00e9")) {
      for (TextP test :
          List.of(
              TextP.startingWith(part),
              TextP.endingWith(part),
              TextP.containing(part),
              TextP.regex(part))) {
        assertAgrees(test);
        assertAgrees(test.negate());
        assertAgrees(P.not(test));
      }
    }
  }

  @Test
  public void listsAndConnectivesAgree() {
    System.out.println("GremlinPredicatesTest: tendril.seed=" + SEED);
    VALUES.forEach(member -> assertAgrees(P.within(Collections.singletonList(member))));
    for (int i = 0; i < 100; i++) {
      List<Object> members = Stream.generate(this::value).limit(random.nextInt(12)).toList();
      assertAgrees(P.within(members));
      assertAgrees(P.without(members));
      assertAgrees(P.eq(value()).or(P.within(members)).or(P.eq(value())));
      assertAgrees(P.gt(value()).and(P.not(P.within(members))).or(P.lte(value())));
    }
  }

  @Test
  public void aListIsReadOnlyAFewTimesAndNotAtAllToCompile() {
    List<IntFunction<Object>> sorts =
        List.of(
            n -> n,
            n -> n + 0.5,
            n -> "s" + n,
            n -> new UUID(0, n),
            n -> List.of(n),
            n -> n + 0.5f);
    for (IntFunction<Object> sort : sorts) {
      int[] reads = {0};
      P<Object> within =
          P.within(
              new AbstractList<Object>() {
                @Override
                public Object get(int index) {
                  reads[0]++;
                  return sort.apply(2 * index);
                }

                @Override
                public int size() {
                  return 100;
                }
              });
      reads[0] = 0;
      Predicate<Object> compiled = GremlinPredicates.compile(within);
      assertEquals(0, reads[0]);
      for (int n = 0; n < 400; n++) {
        assertEquals(n < 200 && n % 2 == 0, compiled.test(sort.apply(n)));
      }
      assertTrue(reads[0] + " reads", reads[0] <= 600);
    }
  }

  @Test
  public void onlyTestsOfTextAndOfTheUsersOwnMayRaise() {
    assertFalse(new GremlinTest(P.between(1, 2).or(P.not(P.within(3)))).mayRaise());
    assertTrue(new GremlinTest(P.eq("a").or(TextP.containing("b"))).mayRaise());
    assertTrue(new GremlinTest(P.test((a, b) -> true, 1)).mayRaise());
  }

  private Object value() {
    return VALUES.get(random.nextInt(VALUES.size()));
  }

  /** Tries each value on a fresh predicate, and on one that has made its tables. */
  @SuppressWarnings("unchecked") // TinkerPop hands any value to any predicate.
  private static void assertAgrees(P<?> predicate) {
    UnboxedPredicate used = UnboxedPredicate.of(GremlinPredicates.compile(predicate));
    for (int round = 0; round < 2; round++) {
      for (Object value : VALUES) {
        UnboxedPredicate compiled =
            round == 0 ? UnboxedPredicate.of(GremlinPredicates.compile(predicate)) : used;
        Object expected = outcome(() -> ((P<Object>) predicate).test(value));
        String what = predicate + " of " + value + (value == null ? "" : ", a " + value.getClass());
        outcome(() -> used.test(value));
        assertEquals(what, expected, outcome(() -> compiled.test(value)));
        assertEquals(what, expected, outcome(() -> testUnboxed(compiled, value)));
      }
    }
  }

  private static boolean testUnboxed(UnboxedPredicate predicate, Object value) {
    if (value instanceof String text) {
      return predicate.testText(CharBuffer.wrap(text));
    }
    if (value instanceof Integer number) {
      return predicate.testInt(number);
    }
    if (value instanceof Long number) {
      return predicate.testLong(number);
    }
    return value instanceof Double number ? predicate.testDouble(number) : predicate.test(value);
  }

  private static Object outcome(BooleanSupplier test) {
    try {
      return test.getAsBoolean();
    } catch (RuntimeException failure) {
      return failure.getClass();
    }
  }
}
