package io.tendrilgraph.transfer.table;

import io.tendrilgraph.store.codec.SpelledIds;
import io.tendrilgraph.transfer.file.ImportOptions.Dates;
import io.tendrilgraph.transfer.file.ImportOptions.Decimal;
import io.tendrilgraph.transfer.file.TransferException;
import io.tendrilgraph.transfer.text.DateText;
import io.tendrilgraph.transfer.text.NumberText;
import io.tendrilgraph.transfer.text.NumberText.Form;
import io.tendrilgraph.transfer.text.ValueType;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What all the cells of one column show of its type, its decimal mark and its order of dates. */
final class ColumnSurvey {
  /** Codes, telephone numbers and the like, which a number would not keep as they are. */
  private static final Pattern CODE = Pattern.compile("-?0\\d.*|\\+.*|.*[ '].*|\\d+[eE]\\d+|.*\\.");

  /** As in an IP address. */
  private static final Pattern DOTTED = Pattern.compile("\\d+(\\.\\d{3}){2,}");

  /** Longer texts are not looked at. */
  private static final int MAX_LENGTH = 64;

  /** After so many texts in a row, a column without a type is not worth a closer look. */
  private static final int ENOUGH_TEXTS = 100;

  private final Set<Decimal> marks = EnumSet.noneOf(Decimal.class);
  private final Set<Dates> orders = EnumSet.noneOf(Dates.class);
  private final boolean typed;
  private long cells;
  private long numbers;
  private long dotted;
  private long truths;
  private long dates;
  private long texts;
  private String firstText = "";
  private long firstTextLine;

  /** The narrowest type that holds the numbers, under each decimal mark. */
  private final Map<Decimal, ValueType> numberTypes =
      new EnumMap<>(Map.of(Decimal.POINT, ValueType.INT, Decimal.COMMA, ValueType.INT));

  private @Nullable String eitherWay;

  ColumnSurvey(boolean typed) {
    this.typed = typed;
  }

  void add(String cell, long line) {
    if (!typed && texts == cells && texts > ENOUGH_TEXTS) {
      return;
    }
    cells++;
    if (cell.length() > MAX_LENGTH || !(addNumber(cell) || addTruth(cell) || addDate(cell))) {
      if (texts++ == 0) {
        firstText = cell;
        firstTextLine = line;
      }
    }
  }

  private boolean addNumber(String cell) {
    Long whole = SpelledIds.whole(cell);
    if (whole != null) {
      if (whole != whole.intValue()) {
        numberTypes.replaceAll((mark, type) -> type == ValueType.INT ? ValueType.LONG : type);
      }
      numbers++;
      return true;
    }
    Form form = NumberText.form(cell);
    if (form == Form.NO_NUMBER) {
      if (!cell.matches("NaN|nan|-?(Infinity|inf)")) {
        return false;
      }
      numberTypes.replaceAll((mark, type) -> ValueType.DOUBLE);
    } else if ((!typed && CODE.matcher(cell).matches()) || !addSpelled(cell, form)) {
      return false;
    }
    numbers++;
    return true;
  }

  private boolean addSpelled(String cell, Form form) {
    if (form == Form.EITHER) {
      eitherWay = cell;
    } else if (form != Form.UNMARKED) {
      marks.add(form == Form.POINT ? Decimal.POINT : Decimal.COMMA);
      dotted += form == Form.COMMA && DOTTED.matcher(cell).matches() ? 1 : 0;
    }
    for (Decimal mark : Decimal.values()) {
      if (numberTypes.get(mark) == ValueType.DOUBLE && form != Form.UNMARKED) {
        continue;
      }
      String plain =
          NumberText.plain(
              cell, form == Form.POINT ? Decimal.POINT : form == Form.COMMA ? Decimal.COMMA : mark);
      Long whole = SpelledIds.whole(plain);
      if (whole == null && plain.matches("-?\\d+")) {
        return typed;
      }
      ValueType needed =
          whole == null
              ? ValueType.DOUBLE
              : whole == whole.intValue() ? ValueType.INT : ValueType.LONG;
      numberTypes.merge(mark, needed, (one, other) -> one.compareTo(other) > 0 ? one : other);
    }
    return true;
  }

  private boolean addTruth(String cell) {
    boolean truth = cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false");
    truths += truth ? 1 : 0;
    return truth;
  }

  private boolean addDate(String cell) {
    DateText date = DateText.of(cell);
    if (date != null) {
      dates++;
      Optional.ofNullable(date.shownOrder()).ifPresent(orders::add);
    }
    return date != null;
  }

  /** The marks that the numbers show. Those of a column of text show nothing. */
  Set<Decimal> marks() {
    return typed || isNumbers() ? marks : Set.of();
  }

  Set<Dates> orders() {
    return typed || dates == cells ? orders : Set.of();
  }

  private boolean isNumbers() {
    return numbers == cells && dotted < numbers;
  }

  /** The type that holds every cell. {@code markOf} gives the mark for a number such as 1.234. */
  ValueType type(Function<String, @Nullable Decimal> markOf) {
    if (isNumbers()) {
      Decimal mark = eitherWay == null ? Decimal.POINT : markOf.apply(eitherWay);
      return mark == null ? ValueType.DOUBLE : Objects.requireNonNull(numberTypes.get(mark));
    }
    if (cells > 0 && truths == cells) {
      return ValueType.BOOL;
    }
    return cells > 0 && dates == cells ? ValueType.DATETIME : ValueType.STRING;
  }

  /** Which cell keeps a column of mostly numbers or dates from being one, or null. */
  @Nullable String spoiler() {
    return texts > 0 && 2 * texts <= cells
        ? TransferException.quote(firstText) + " on line " + firstTextLine
        : null;
  }
}
