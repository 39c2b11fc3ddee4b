package io.tendrilgraph.transfer.table;

import io.tendrilgraph.transfer.file.ImportOptions.Dates;
import io.tendrilgraph.transfer.file.ImportOptions.Decimal;
import io.tendrilgraph.transfer.file.InputFile;
import io.tendrilgraph.transfer.file.TransferException;
import io.tendrilgraph.transfer.text.ValueParser;
import io.tendrilgraph.transfer.text.ValueType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Settles what a table's cells leave open, by reading all of it once more if that is ever needed.
 */
final class Survey {
  private static final Pattern QUOTED_FRACTION = Pattern.compile("\"-?[\\d.]++,\\d++\"");

  private final InputFile file;
  private final Layout layout;
  private final Header header;
  private final List<@Nullable ColumnSurvey> columns = new ArrayList<>();

  Survey(InputFile file, Layout layout, Header header) {
    this.file = file;
    this.layout = layout;
    this.header = header;
  }

  /** The type of a column whose heading names none. */
  ValueType type(int index) {
    ColumnSurvey column = column(index);
    Decimal given = file.options().decimal();
    String spoiler = column.spoiler();
    if (spoiler != null) {
      file.note(
          "the column "
              + TransferException.quote(header.columns.get(index).name())
              + " is read as text because of "
              + spoiler);
    }
    return column.type(number -> given == null ? decimal(index, number) : given);
  }

  ValueParser.Context context(int index) {
    return new ValueParser.Context() {
      private final Map<Boolean, Optional<Decimal>> marks = new HashMap<>();
      private @Nullable Dates order;

      @Override
      public @Nullable Decimal decimal(String number) {
        return marks
            .computeIfAbsent(
                number.contains("."),
                unused -> Optional.ofNullable(Survey.this.decimal(index, number)))
            .orElse(null);
      }

      @Override
      public @Nullable Dates dateOrder() {
        if (order == null) {
          order = sole(shown(index, ColumnSurvey::orders));
        }
        return order;
      }
    };
  }

  private @Nullable Decimal decimal(int index, String number) {
    boolean point = number.contains(".");
    // Between commas or spaces a point is a decimal one, unless quoted numbers show otherwise.
    boolean usual = point && (layout.delimiter() == ',' || layout.delimiter() == Rows.BLANKS);
    if (usual && !QUOTED_FRACTION.matcher(file.firstChars(LayoutFinder.SAMPLE_CHARS)).find()) {
      return Decimal.POINT;
    }
    Set<Decimal> shown = shown(index, ColumnSurvey::marks);
    if (usual && shown.isEmpty()) {
      return Decimal.POINT;
    }
    if (!shown.isEmpty()) {
      return sole(shown);
    }
    ValueType type = header.columns.get(index).type();
    if (type != null && type.isWhole()) {
      return point ? Decimal.COMMA : Decimal.POINT;
    }
    return null;
  }

  /** What a column shows, or failing that what the others do. */
  private <S> Set<S> shown(int index, Function<ColumnSurvey, Set<S>> signs) {
    Set<S> shown = new HashSet<>(signs.apply(column(index)));
    if (shown.isEmpty()) {
      columns.stream().filter(Objects::nonNull).map(signs).forEach(shown::addAll);
    }
    return shown;
  }

  private static <S> @Nullable S sole(Set<S> shown) {
    return shown.size() == 1 ? shown.iterator().next() : null;
  }

  private ColumnSurvey column(int index) {
    if (columns.isEmpty()) {
      for (Column column : header.columns) {
        ValueType type = column.type();
        boolean telling =
            type == null ? header.style == Header.Style.PLAIN : type.isNumber() || type.isDate();
        columns.add(
            telling && column.role() == Column.Role.PROPERTY
                ? new ColumnSurvey(type != null)
                : null);
      }
      try {
        layout.forEachRow(file, file.preview(), this::addRow);
      } catch (IOException e) {
        throw file.failure(e);
      }
    }
    return Objects.requireNonNull(columns.get(index));
  }

  private void addRow(List<String> cells, long line) {
    for (int i = 0; i < Math.min(cells.size(), columns.size()); i++) {
      ColumnSurvey column = columns.get(i);
      if (column != null && !cells.get(i).isEmpty()) {
        if (header.columns.get(i).list()) {
          PropertyColumn.split(cells.get(i)).forEach(item -> column.add(item.strip(), line));
        } else {
          column.add(cells.get(i), line);
        }
      }
    }
  }
}
