package io.tendrilgraph.transfer.text;

import io.tendrilgraph.store.codec.SpelledIds;
import io.tendrilgraph.transfer.file.ImportOptions.Dates;
import io.tendrilgraph.transfer.file.ImportOptions.Decimal;
import io.tendrilgraph.transfer.text.NumberText.Form;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads the texts of one column as values of its type. */
public final class ValueParser {
  /** What the rest of a file shows, asked only for a text that could be read in two ways. */
  public interface Context {
    /** The decimal mark for a number such as 1.234, or null if nothing shows it. */
    @Nullable Decimal decimal(String number);

    @Nullable Dates dateOrder();
  }

  private static final int MAX_WHOLE_DIGITS = 10_000;

  private final ValueType type;
  private final @Nullable Decimal decimal;
  private final @Nullable Dates dates;
  private final Context context;

  public ValueParser(
      ValueType type, @Nullable Decimal decimal, @Nullable Dates dates, Context context) {
    this.type = type;
    this.decimal = decimal;
    this.dates = dates;
    this.context = context;
  }

  /** Throws IllegalArgumentException with words that follow the text in a message. */
  public Object parse(String text) {
    if (type == ValueType.STRING) {
      return text;
    }
    if (type == ValueType.TEXT) {
      return text.startsWith("'") ? text.substring(1) : text;
    }
    try {
      return type.isNumber()
          ? number(text.strip())
          : other(type == ValueType.CHAR ? text : text.strip());
    } catch (ArithmeticException | NumberFormatException e) {
      throw new IllegalArgumentException("does not fit the type " + type, e);
    } catch (DateTimeException e) {
      throw new IllegalArgumentException("is not a valid " + type + ": " + e.getMessage(), e);
    }
  }

  private Object other(String text) {
    return switch (type) {
      case BOOL -> truth(text);
      case CHAR -> character(text);
      case UNIQUE_ID -> uniqueId(text);
      case DATETIME -> date(text);
      case LOCALDATE -> date(text).toLocalDate();
      case LOCALDATETIME -> date(text).toLocalDateTime();
      case LOCALTIME -> LocalTime.parse(text);
      case TIME -> OffsetTime.parse(text.matches("[\\d:.]+") ? text + "Z" : text);
      case DURATION ->
          text.matches("(?i)[^T]*[YMW][^T]*") ? Period.parse(text) : Duration.parse(text);
      default -> throw new IllegalStateException(type + " is not read from plain text");
    };
  }

  private static Boolean truth(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1" -> true;
      case "false", "no", "0" -> false;
      default -> throw new IllegalArgumentException("is neither true nor false");
    };
  }

  private static Character character(String text) {
    if (text.length() != 1) {
      throw new IllegalArgumentException("is not one character");
    }
    return text.charAt(0);
  }

  private static UUID uniqueId(String text) {
    if (SpelledIds.parse(text) instanceof UUID id) {
      return id;
    }
    throw new IllegalArgumentException("is not a UUID");
  }

  private Object number(String text) {
    Long whole = type.isWhole() ? SpelledIds.whole(text) : null;
    if (whole != null) {
      return narrow(whole);
    }
    Form form = NumberText.form(text);
    if (form == Form.NO_NUMBER) {
      Double special = NumberText.notFinite(text);
      if (special == null || (type != ValueType.DOUBLE && type != ValueType.FLOAT)) {
        throw new IllegalArgumentException("is not a number");
      }
      return type == ValueType.FLOAT ? (Object) special.floatValue() : (Object) special;
    }
    String plain = NumberText.plain(text, markOf(text, form));
    return switch (type) {
      case DOUBLE -> finite(Double.valueOf(plain));
      case FLOAT -> finite(Float.valueOf(plain));
      case DECIMAL -> new BigDecimal(plain);
      case BIGINT -> big(new BigDecimal(plain));
      default -> narrow(new BigDecimal(plain).longValueExact());
    };
  }

  private Decimal markOf(String text, Form form) {
    if (form == Form.EITHER) {
      Decimal mark = decimal == null ? context.decimal(text) : decimal;
      if (mark == null) {
        throw new IllegalArgumentException(
            "may have a fraction or thousands; name the decimal mark with --decimal point or --decimal comma");
      }
      return mark;
    }
    Decimal shown = form == Form.COMMA ? Decimal.COMMA : Decimal.POINT;
    if (form != Form.UNMARKED && decimal != null && decimal != shown) {
      throw new IllegalArgumentException(
          "is not a number with a decimal " + decimal.name().toLowerCase(Locale.ROOT));
    }
    return shown;
  }

  private static Number finite(Number number) {
    if (Double.isInfinite(number.doubleValue())) {
      throw new ArithmeticException();
    }
    return number;
  }

  private static BigInteger big(BigDecimal number) {
    if (Math.abs((long) number.scale()) > MAX_WHOLE_DIGITS) {
      throw new ArithmeticException();
    }
    return number.toBigIntegerExact();
  }

  private Number narrow(long whole) {
    Number narrowed =
        switch (type) {
          case BYTE -> Byte.valueOf((byte) whole);
          case SHORT -> Short.valueOf((short) whole);
          case INT -> Integer.valueOf((int) whole);
          case BIGINT -> BigInteger.valueOf(whole);
          default -> Long.valueOf(whole);
        };
    if (narrowed.longValue() != whole) {
      throw new ArithmeticException();
    }
    return narrowed;
  }

  private OffsetDateTime date(String text) {
    DateText date = DateText.of(text);
    if (date != null) {
      return date.needsOrder() ? inOrder(date) : date.read(Dates.DMY);
    }
    if (!text.matches("\\d+([.,]\\d+)?")) {
      throw new IllegalArgumentException(
          "is not a date such as 2024-01-31, 31/01/2024 or 31 Jan 2024 14:30, with four digits for the year");
    }
    if (dates != Dates.SERIAL) {
      throw new IllegalArgumentException(
          "is a number, not a date; if it counts days as spreadsheets do, say so with --dates serial");
    }
    return DateText.ofSerial(Double.parseDouble(text.replace(',', '.')));
  }

  private OffsetDateTime inOrder(DateText date) {
    Dates order = dates == null || dates == Dates.SERIAL ? context.dateOrder() : dates;
    if (order == null) {
      throw new IllegalArgumentException(
          "is among dates that may have the day or the month first; say which with --dates dmy or --dates mdy");
    }
    return date.read(order);
  }
}
