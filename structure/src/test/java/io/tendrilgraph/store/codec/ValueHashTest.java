package io.tendrilgraph.store.codec;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.Seeds;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceVertex;
import org.junit.Test;

@SuppressWarnings("JavaUtilDate") // Users store Dates.
public class ValueHashTest {
  private final ValueCodec codec =
      ValueCodec.allowing(Set.of("java.sql.Timestamp", "java.util.Date", "java.util.Locale"));

  @Test
  public void neverMissesWhatGremlinHoldsEqual() {
    List<Object> values = values();
    int unlikeYetEqual = 0;
    for (Object sought : values) {
      Set<Long> probes = new HashSet<>();
      boolean answers = ValueHash.probe(sought, probes::add);
      assertTrue(answers || sought instanceof Float);
      for (Object value : values) {
        if (answers && Compare.eq.test(value, sought)) {
          assertTrue(
              sought + " misses " + value,
              probes.contains(ValueHash.ofStored(codec.toStored(value))));
          unlikeYetEqual += Objects.equals(value, sought) ? 0 : 1;
        }
      }
    }
    assertTrue(unlikeYetEqual > 1000);
  }

  private static List<Object> values() {
    Random random = Seeds.random("ValueHashTest");
    List<String> digits =
        new ArrayList<>(
            List.of(
                "0",
                "1",
                "1.00",
                "-1",
                "0.1",
                "16777217",
                "2147483647",
                "9007199254740993",
                "7.038531e-26",
                "1e30"));
    for (int i = 0; i < 6; i++) {
      digits.add(
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(60), random.nextInt(3))
              .toString());
    }
    List<Object> numbers = new ArrayList<>(List.of(-0.0, -0f, Double.NaN));
    for (String text : digits) {
      BigDecimal exact = new BigDecimal(text);
      Collections.addAll(
          numbers,
          exact,
          exact.toBigInteger(),
          exact.longValue(),
          exact.intValue(),
          exact.byteValue(),
          exact.doubleValue(),
          Float.parseFloat(text),
          (double) exact.floatValue());
    }
    List<Object> values = new ArrayList<>(numbers);
    for (Object number : numbers) {
      Collections.addAll(
          values,
          List.of(number),
          new Object[] {number},
          Set.of(number, "a"),
          Map.of("a", List.of(number)));
    }
    Collections.addAll(
        values,
        null,
        "1",
        '1',
        true,
        new Date(1000),
        new java.sql.Timestamp(1000),
        List.of(new Date(1000)),
        List.of(new java.sql.Timestamp(1000)),
        new byte[] {1},
        new int[] {1},
        ByteBuffer.wrap(new byte[] {1}),
        Locale.ROOT,
        new UUID(1, 1),
        OffsetDateTime.MAX,
        new ReferenceVertex(1L),
        List.of(new ReferenceVertex(1L)),
        List.of(new ReferenceVertex(1)),
        new LinkedHashSet<>(List.of(1, 2)),
        new LinkedHashSet<>(List.of(2L, 1L)),
        Collections.singletonList(null));
    return values;
  }

  @Test
  public void tellsOrdinaryValuesApart() {
    Set<Long> hashes = new HashSet<>();
    for (int i = 0; i < 20_000; i++) {
      for (Object value :
          List.of(
              i,
              i + 0.5,
              "user" + i,
              new UUID(0, i),
              new Date(i),
              Instant.ofEpochSecond(i),
              List.of(i, "a"))) {
        hashes.add(ValueHash.ofStored(codec.toStored(value)));
      }
    }
    assertTrue(hashes.size() > 7 * 20_000 - 10);
  }

  @Test
  public void staysAsSealedIndexesHaveIt() {
    List<Object> values =
        Arrays.asList(null, 1, "a", true, LocalDate.EPOCH, List.of(1, Set.of("a")));
    assertEquals(
        "dbd238973a2b 2a20cd80798d cfedb3f9cb7f db2f5323baaa 925bc69367d8 2ca426d7d61f",
        values.stream()
            .map(value -> Long.toHexString(ValueHash.ofStored(codec.toStored(value))))
            .collect(Collectors.joining(" ")));
  }
}
