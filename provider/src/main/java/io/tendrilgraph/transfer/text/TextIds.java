package io.tendrilgraph.transfer.text;

import io.tendrilgraph.store.codec.SpelledIds;
import io.tendrilgraph.transfer.file.ImportOptions;
import io.tendrilgraph.transfer.file.TransferException;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the ids of files that have no types for them. */
public final class TextIds {
  private static final Pattern WHOLE_WITH_FRACTION =
      Pattern.compile("-?\\d+[.,]0+|-?\\d[.,]\\d+E\\+\\d+");

  private TextIds() {}

  /** A Long or a UUID if the text is just how one prints, and otherwise the text. */
  public static Object plain(String text) {
    Object spelled = SpelledIds.parse(text);
    return spelled instanceof Long || (spelled != null && spelled.toString().equals(text))
        ? spelled
        : text;
  }

  /** Whether reading a string id's text would give another id, or need an option. */
  public static boolean changes(String id) {
    return !(plain(id) instanceof String) || isMangledNumber(id);
  }

  private static boolean isMangledNumber(String text) {
    return !text.isEmpty() && text.charAt(0) <= '9' && WHOLE_WITH_FRACTION.matcher(text).matches();
  }

  /** An id in a table, where a spreadsheet may have been at it. */
  public static Object inTable(String text, ImportOptions.@Nullable Ids mode) {
    Object id = read(text, mode);
    if (mode == null && id instanceof String && isMangledNumber(text)) {
      throw new IllegalArgumentException(
          "the id "
              + TransferException.quote(text)
              + " may be a number or text; say which with --ids number or --ids string");
    }
    return id;
  }

  public static Object read(String text, ImportOptions.@Nullable Ids mode) {
    if (mode != ImportOptions.Ids.NUMBER) {
      return mode == null ? plain(text) : text;
    }
    NumberText.Form form = NumberText.form(text);
    // Being whole, 1.234 and 1,234 can only have thousands.
    boolean comma =
        form == NumberText.Form.COMMA || (form == NumberText.Form.EITHER && text.contains("."));
    try {
      return new BigDecimal(
              form == NumberText.Form.NO_NUMBER
                  ? ""
                  : NumberText.plain(
                      text, comma ? ImportOptions.Decimal.COMMA : ImportOptions.Decimal.POINT))
          .longValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw new IllegalArgumentException(
          "the id " + TransferException.quote(text) + " is not a whole number", e);
    }
  }
}
