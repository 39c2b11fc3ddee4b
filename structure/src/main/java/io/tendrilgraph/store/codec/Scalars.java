package io.tendrilgraph.store.codec;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.util.Date;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.T;

/** The types of value that are held encoded and have no values inside them. */
@SuppressWarnings("JavaUtilDate") // Users store Dates.
final class Scalars {
  static final int LAST_TAG = 63;

  private record Type<V>(
      int tag, Class<V> type, BiConsumer<ByteSink, V> writer, Function<ByteSource, V> reader) {
    void write(ByteSink out, Object value) {
      out.putByte(tag);
      writer.accept(out, type.cast(value));
    }
  }

  private static final Map<Class<?>, Type<?>> BY_CLASS = new HashMap<>();
  private static final Type<?>[] BY_TAG = new Type<?>[LAST_TAG + 1];

  static {
    define(
        16,
        BigInteger.class,
        (out, v) -> out.putBytes(v.toByteArray()),
        in -> new BigInteger(in.getBytes()));
    define(
        17,
        BigDecimal.class,
        (out, v) -> {
          out.putBytes(v.unscaledValue().toByteArray());
          out.putSigned(v.scale());
        },
        in -> new BigDecimal(new BigInteger(in.getBytes()), (int) in.getSigned()));
    define(18, byte[].class, ByteSink::putBytes, ByteSource::getBytes);
    define(19, ByteBuffer.class, Scalars::putBuffer, in -> ByteBuffer.wrap(in.getBytes()));
    define(20, Date.class, (out, v) -> out.putSigned(v.getTime()), in -> new Date(in.getSigned()));
    define(
        21,
        Instant.class,
        (out, v) -> {
          out.putSigned(v.getEpochSecond());
          out.putCount(v.getNano());
        },
        in -> Instant.ofEpochSecond(in.getSigned(), in.getCount()));
    define(
        22,
        Duration.class,
        (out, v) -> {
          out.putSigned(v.toSeconds());
          out.putCount(v.toNanosPart());
        },
        in -> Duration.ofSeconds(in.getSigned(), in.getCount()));
    define(
        23,
        LocalDate.class,
        (out, v) -> out.putSigned(v.toEpochDay()),
        in -> LocalDate.ofEpochDay(in.getSigned()));
    define(
        24,
        LocalTime.class,
        (out, v) -> out.putCount(v.toNanoOfDay()),
        in -> LocalTime.ofNanoOfDay(in.getCount()));
    define(25, LocalDateTime.class, Scalars::putDateTime, Scalars::getDateTime);
    define(
        26,
        OffsetDateTime.class,
        (out, v) -> {
          putDateTime(out, v.toLocalDateTime());
          out.putSigned(v.getOffset().getTotalSeconds());
        },
        in -> OffsetDateTime.of(getDateTime(in), ZoneOffset.ofTotalSeconds((int) in.getSigned())));
    defineAsText(27, ZonedDateTime.class, ZonedDateTime::parse);
    defineAsText(28, OffsetTime.class, OffsetTime::parse);
    defineAsText(29, ZoneOffset.class, ZoneOffset::of);
    defineAsText(30, Period.class, Period::parse);
    defineAsText(31, MonthDay.class, MonthDay::parse);
    define(
        32,
        Year.class,
        (out, v) -> out.putSigned(v.getValue()),
        in -> Year.of((int) in.getSigned()));
    define(
        33,
        YearMonth.class,
        (out, v) -> {
          out.putSigned(v.getYear());
          out.putByte(v.getMonthValue());
        },
        in -> YearMonth.of((int) in.getSigned(), in.getByte()));
    // The keys of the maps that elementMap() makes.
    define(
        34,
        Direction.class,
        (out, v) -> out.putText(v.name()),
        in -> Direction.valueOf(in.getText()));
    define(35, T.class, (out, v) -> out.putText(v.name()), in -> T.valueOf(in.getText()));
  }

  private Scalars() {}

  private static <V> void define(
      int tag, Class<V> type, BiConsumer<ByteSink, V> writer, Function<ByteSource, V> reader) {
    BY_TAG[tag] = new Type<>(tag, type, writer, reader);
    BY_CLASS.put(type, BY_TAG[tag]);
  }

  private static <V> void defineAsText(int tag, Class<V> type, Function<String, V> parser) {
    define(tag, type, (out, v) -> out.putText(v.toString()), in -> parser.apply(in.getText()));
  }

  /** Writes the value if it is of one of these types, and tells whether it was. */
  static boolean write(ByteSink out, Object value) {
    Class<?> declared =
        value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
    Type<?> type = BY_CLASS.get(value instanceof ByteBuffer ? ByteBuffer.class : declared);
    if (type != null) {
      type.write(out, value);
    }
    return type != null;
  }

  static Object read(ByteSource in) {
    return BY_TAG[in.getByte()].reader().apply(in);
  }

  private static void putBuffer(ByteSink out, ByteBuffer buffer) {
    byte[] remaining = new byte[buffer.remaining()];
    buffer.duplicate().get(remaining);
    out.putBytes(remaining);
  }

  private static void putDateTime(ByteSink out, LocalDateTime value) {
    out.putSigned(value.toEpochSecond(ZoneOffset.UTC));
    out.putCount(value.get(ChronoField.NANO_OF_SECOND));
  }

  private static LocalDateTime getDateTime(ByteSource in) {
    return LocalDateTime.ofEpochSecond(in.getSigned(), in.getSize(), ZoneOffset.UTC);
  }
}
