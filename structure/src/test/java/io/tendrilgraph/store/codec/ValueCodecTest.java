package io.tendrilgraph.store.codec;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceEdge;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceVertex;
import org.junit.Test;

@SuppressWarnings("JavaUtilDate") // Users store Dates.
public class ValueCodecTest {
  private record Point(int x, Object tag) implements Serializable {}

  private final ValueCodec codec = ValueCodec.allowing(Set.of(Point.class.getName()));

  private Object roundTrip(Object value) {
    ByteSink out = new ByteSink();
    StoredValues.write(out, codec.toStored(value));
    return codec.fromStored(StoredValues.read(new ByteSource(out.toArray())));
  }

  @Test
  public void givesBackEachKindOfValue() {
    OffsetDateTime time = OffsetDateTime.parse("1931-02-03T04:05:06.000000789-05:30");
    ReferenceVertex vertex = new ReferenceVertex("v", "person");
    List<Object> values =
        Arrays.asList(
            null,
            true,
            (byte) -1,
            Short.MIN_VALUE,
            Integer.MIN_VALUE,
            Long.MIN_VALUE,
            Long.MAX_VALUE,
            -0f,
            Double.NaN,
            '\uffff',
            "",
            "caf\u00e9",
            "\ud800 \u4e16\u0000\ud83d\ude00",
            new UUID(-1, 2),
            BigInteger.TEN.pow(40).negate(),
            new BigDecimal("1.50E+7"),
            new Date(-5),
            time,
            time.toInstant(),
            time.toLocalDate(),
            time.toLocalTime(),
            time.toLocalDateTime(),
            time.toOffsetTime(),
            time.getOffset(),
            time.atZoneSameInstant(ZoneId.of("Asia/Tokyo")),
            OffsetDateTime.MIN,
            Duration.ofNanos(-1),
            Period.of(1, -2, 3),
            Year.of(-7),
            YearMonth.from(time),
            MonthDay.from(time),
            new byte[] {1, -1},
            ByteBuffer.wrap(new byte[] {1, 2}).position(1),
            new boolean[] {true},
            new char[] {'a'},
            new short[] {1},
            new int[0],
            new long[] {1},
            new float[] {1},
            new double[] {1},
            new String[] {"a", null},
            new Object[] {1, new int[] {2}},
            Arrays.asList(null, List.of(1L), Set.of(2f)),
            Map.of(T.id, 1, Direction.OUT, Map.of(time, vertex)),
            Map.entry(1, 2),
            vertex,
            new ReferenceEdge(1L, "to", vertex, new ReferenceVertex(2L)),
            new Point(1, "a"),
            List.of(new Point(2, 3L)));
    for (Object value : values) {
      assertArrayEquals(new Object[] {value}, new Object[] {roundTrip(value)});
    }
    assertEquals("person", ((ReferenceVertex) roundTrip(vertex)).label());
    assertEquals(String[].class, roundTrip(new String[0]).getClass());
  }

  @Test
  public void neitherWriterNorReaderCanChangeAStoredValue() {
    int[] given = {1};
    Object stored = codec.toStored(given);
    given[0] = 2;
    ((int[]) codec.fromStored(stored))[0] = 3;
    assertArrayEquals(new int[] {1}, (int[]) codec.fromStored(stored));
  }

  @Test
  public void takesOnlyListedClassesBothWays() {
    assertRefused("java.lang.Object cannot be stored", () -> codec.toStored(List.of(new Object())));
    assertRefused("java.util.Locale is not listed", () -> codec.toStored(Locale.ROOT));
    assertRefused(
        "java.util.Locale is not listed", () -> codec.toStored(new Point(1, Locale.ROOT)));
    Object stored = codec.toStored(new Point(1, null));
    assertRefused("Point is not listed", () -> ValueCodec.allowing(Set.of()).fromStored(stored));
  }

  @Test
  public void refusesAValueThatContainsItself() {
    Object[] loop = new Object[1];
    loop[0] = loop;
    assertRefused("contain itself", () -> codec.toStored(loop));
  }

  private static void assertRefused(String expected, Runnable action) {
    String message = assertThrows(IllegalArgumentException.class, action::run).getMessage();
    assertTrue(message, message.contains(expected));
  }
}
