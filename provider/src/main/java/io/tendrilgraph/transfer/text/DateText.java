package io.tendrilgraph.transfer.text;

import io.tendrilgraph.transfer.file.ImportOptions.Dates;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A date, with or without a time, in one of the usual spellings. Without a zone it is in UTC. */
public final class DateText {
  private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?";
  private static final String ORDINAL = "(?:st|nd|rd|th)?";
  private static final String TIME =
      "(?:(?:T|,? +)(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?"
          + "(?:[ \u202F]?(?<half>[AP])M)?(?: ?(?:Z|UTC|GMT))?(?: ?(?<offset>[-+]\\d\\d(?::?\\d\\d){0,2}))?(?:\\[(?<zone>[\\w/+-]+)])?)?";
  private static final Pattern YEAR_LAST =
      date("(?<day>\\d\\d?)(?<mark>[-/.]) ?(?<month>\\d\\d?)\\k<mark> ?(?<year>\\d{4})");
  private static final List<Pattern> SPELLINGS =
      List.of(
          date("(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)"),
          YEAR_LAST,
          date(
              WEEKDAY
                  + "(?<day>\\d\\d?)"
                  + ORDINAL
                  + "\\.?[ -](?<month>[a-z]{3,9})\\.?,?[ -](?<year>\\d{4})"),
          date(
              WEEKDAY
                  + "(?<month>[a-z]{3,9})\\.? (?<day>\\d\\d?)"
                  + ORDINAL
                  + ",? (?<year>\\d{4})"));

  /** Day zero of spreadsheets, for all dates from March 1900 on. */
  private static final LocalDateTime SERIAL_START = LocalDateTime.of(1899, 12, 30, 0, 0);

  private static final int MONTHS = 12;

  private final Matcher parts;

  private DateText(Matcher parts) {
    this.parts = parts;
  }

  private static Pattern date(String pattern) {
    return Pattern.compile(pattern + TIME, Pattern.CASE_INSENSITIVE);
  }

  /** Null if the text is not spelled as a date. */
  public static @Nullable DateText of(String text) {
    for (Pattern spelling : SPELLINGS) {
      Matcher parts = spelling.matcher(text);
      if (parts.matches()) {
        return month(parts.group("month")) < 0 ? null : new DateText(parts);
      }
    }
    return null;
  }

  /** The date of a spreadsheet's count of days. */
  public static OffsetDateTime ofSerial(double days) {
    if (days < 61 || days >= 2_958_466) {
      throw new DateTimeException("it is not a day from March 1900 to 9999");
    }
    return SERIAL_START
        .plusSeconds(Math.round(days * Duration.ofDays(1).toSeconds()))
        .atOffset(ZoneOffset.UTC);
  }

  private static int month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Integer.parseInt(text);
    }
    String name = text.toUpperCase(Locale.ROOT);
    return Arrays.stream(Month.values())
        .filter(month -> month.name().startsWith(name))
        .mapToInt(Month::getValue)
        .findFirst()
        .orElse(-1);
  }

  /** Whether the day and the month might stand in either order. */
  public boolean needsOrder() {
    return parts.pattern().equals(YEAR_LAST);
  }

  /** The order that this date alone shows, or null. Dates with points have the day first. */
  public @Nullable Dates shownOrder() {
    if (!needsOrder()) {
      return null;
    }
    if (number("month") > MONTHS) {
      return Dates.MDY;
    }
    return number("day") > MONTHS || parts.group("mark").equals(".") ? Dates.DMY : null;
  }

  /** Throws DateTimeException if there is no such date. */
  public OffsetDateTime read(Dates order) {
    int month = month(parts.group("month"));
    boolean swapped = needsOrder() && order == Dates.MDY;
    LocalDateTime local =
        LocalDate.of(
                number("year"), swapped ? number("day") : month, swapped ? month : number("day"))
            .atTime(time());
    String offset = parts.group("offset");
    String zone = parts.group("zone");
    if (offset == null && zone != null) {
      return local.atZone(ZoneId.of(zone)).toOffsetDateTime();
    }
    return local.atOffset(offset == null ? ZoneOffset.UTC : ZoneOffset.of(offset));
  }

  private LocalTime time() {
    String half = parts.group("half");
    int hour =
        half == null ? number("hour") : number("hour") % 12 + (half.equalsIgnoreCase("P") ? 12 : 0);
    String fraction = Objects.requireNonNullElse(parts.group("fraction"), "");
    return LocalTime.of(
        hour,
        number("minute"),
        number("second"),
        Integer.parseInt((fraction + "000000000").substring(0, 9)));
  }

  private int number(String part) {
    String digits = parts.group(part);
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
