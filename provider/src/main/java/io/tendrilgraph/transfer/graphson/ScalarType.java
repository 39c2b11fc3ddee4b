package io.tendrilgraph.transfer.graphson;

import io.tendrilgraph.transfer.file.TransferException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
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
import java.util.Base64;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.T;
import org.jspecify.annotations.Nullable;

/**
 * A GraphSON type whose value is one number or string.
 *
 * @param numeric whether the value is written as a number
 */
@SuppressWarnings("JavaUtilDate") // Users store Dates.
record ScalarType<V>(
    String name,
    Class<V> type,
    boolean numeric,
    Function<V, String> writer,
    Function<String, V> reader) {
  private static final List<ScalarType<?>> ALL =
      List.of(
          number("g:Int32", Integer.class, Integer::valueOf),
          number("g:Int64", Long.class, Long::valueOf),
          number("g:Float", Float.class, Float::valueOf),
          number("g:Double", Double.class, Double::valueOf),
          number("gx:Byte", Byte.class, Byte::valueOf),
          number("gx:Int16", Short.class, Short::valueOf),
          number("gx:BigInteger", BigInteger.class, BigInteger::new),
          number("gx:BigDecimal", BigDecimal.class, BigDecimal::new),
          date("g:Date"),
          date("g:Timestamp"),
          text("g:UUID", UUID.class, UUID::fromString),
          text("g:T", T.class, T::valueOf),
          text("g:Direction", Direction.class, Direction::valueOf),
          text("gx:Char", Character.class, ScalarType::character),
          text("gx:Duration", Duration.class, Duration::parse),
          text("gx:Instant", Instant.class, Instant::parse),
          text("gx:LocalDate", LocalDate.class, LocalDate::parse),
          text("gx:LocalDateTime", LocalDateTime.class, LocalDateTime::parse),
          text("gx:LocalTime", LocalTime.class, LocalTime::parse),
          text("gx:MonthDay", MonthDay.class, MonthDay::parse),
          text("gx:OffsetDateTime", OffsetDateTime.class, OffsetDateTime::parse),
          text("gx:OffsetTime", OffsetTime.class, OffsetTime::parse),
          text("gx:Period", Period.class, Period::parse),
          text("gx:Year", Year.class, year -> Year.of(Integer.parseInt(year))),
          text(
              "gx:YearMonth",
              YearMonth.class,
              month -> YearMonth.parse(month.matches("\\d{5}.*") ? "+" + month : month)),
          text("gx:ZonedDateTime", ZonedDateTime.class, ZonedDateTime::parse),
          text("gx:ZoneOffset", ZoneOffset.class, ZoneOffset::of),
          new ScalarType<>(
              "gx:ByteBuffer",
              ByteBuffer.class,
              false,
              buffer ->
                  StandardCharsets.US_ASCII
                      .decode(Base64.getEncoder().encode(buffer.duplicate()))
                      .toString(),
              text -> ByteBuffer.wrap(Base64.getDecoder().decode(text))),
          new ScalarType<>(
              "tendril:Bytes",
              byte[].class,
              false,
              Base64.getEncoder()::encodeToString,
              Base64.getDecoder()::decode));

  private static final Map<String, ScalarType<?>> BY_NAME = new HashMap<>();
  private static final Map<Class<?>, ScalarType<?>> BY_CLASS = new HashMap<>();

  static {
    for (ScalarType<?> each : ALL) {
      BY_NAME.put(each.name, each);
      BY_CLASS.putIfAbsent(each.type, each);
    }
  }

  private static <V> ScalarType<V> number(String name, Class<V> type, Function<String, V> reader) {
    return new ScalarType<>(name, type, true, String::valueOf, reader);
  }

  private static <V> ScalarType<V> text(String name, Class<V> type, Function<String, V> reader) {
    return new ScalarType<>(name, type, false, String::valueOf, reader);
  }

  private static ScalarType<Date> date(String name) {
    return new ScalarType<>(
        name,
        Date.class,
        true,
        date -> String.valueOf(date.getTime()),
        millis -> new Date(Long.parseLong(millis)));
  }

  private static Character character(String text) {
    if (text.length() != 1) {
      throw new IllegalArgumentException();
    }
    return text.charAt(0);
  }

  static @Nullable ScalarType<?> named(String name) {
    return BY_NAME.get(name);
  }

  static @Nullable ScalarType<?> of(Object value) {
    Class<?> declared =
        value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
    return BY_CLASS.get(value instanceof ByteBuffer ? ByteBuffer.class : declared);
  }

  String write(Object value) {
    return writer.apply(type.cast(value));
  }

  V read(String text) {
    try {
      return reader.apply(text);
    } catch (IllegalArgumentException | DateTimeException e) {
      throw new IllegalArgumentException(
          TransferException.quote(text) + " is not a valid " + name, e);
    }
  }
}
