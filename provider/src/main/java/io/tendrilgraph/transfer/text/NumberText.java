package io.tendrilgraph.transfer.text;

import io.tendrilgraph.transfer.file.ImportOptions.Decimal;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers with either decimal mark, and with or without marks between thousands. */
public final class NumberText {
  /** What a text shows of its decimal mark. */
  public enum Form {
    NO_NUMBER,
    UNMARKED,
    POINT,
    COMMA,
    /** As 1.234 and 1,234, whose one mark may begin a fraction or stand between thousands. */
    EITHER
  }

  private static final int MAX_LENGTH = 2000;
  private static final String SPACES = " \u00A0\u202F\u2009'\u2019";
  private static final Pattern WITH_POINT = pattern('.', ',');
  private static final Pattern WITH_COMMA = pattern(',', '.');

  private NumberText() {}

  private static Pattern pattern(char decimal, char thousands) {
    return Pattern.compile(
        "[-+\u2212]?(?=["
            + decimal
            + "]?\\d)([1-9]\\d{0,2}(["
            + thousands
            + SPACES
            + "]\\d{3})+|\\d*)(["
            + decimal
            + "]\\d*)?([eE][-+]?\\d{1,9})?");
  }

  public static Form form(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    int point = -1;
    for (int i = first; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' && point < 0 && i > first) {
        point = i;
      } else if (c < '0' || c > '9') {
        return unusualForm(text);
      }
    }
    if (point < 0) {
      return text.length() > first ? Form.UNMARKED : Form.NO_NUMBER;
    }
    return text.length() - point == 4 && point - first <= 3 && text.charAt(first) != '0'
        ? Form.EITHER
        : Form.POINT;
  }

  private static Form unusualForm(String text) {
    if (text.length() > MAX_LENGTH) {
      return Form.NO_NUMBER;
    }
    boolean point = WITH_POINT.matcher(text).matches();
    if (!WITH_COMMA.matcher(text).matches()) {
      return point ? Form.POINT : Form.NO_NUMBER;
    }
    if (!point) {
      return Form.COMMA;
    }
    return text.indexOf('.') < 0 && text.indexOf(',') < 0 ? Form.UNMARKED : Form.EITHER;
  }

  /** A number as Java spells it. */
  public static String plain(String text, Decimal decimal) {
    char mark = decimal == Decimal.POINT ? '.' : ',';
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == mark) {
        plain.append('.');
      } else if (c == '\u2212') {
        plain.append('-');
      } else if (c != '.' && c != ',' && ((c >= '0' && c <= '9') || SPACES.indexOf(c) < 0)) {
        plain.append(c);
      }
    }
    return plain.toString();
  }

  /** NaN or an infinity, as languages and spreadsheets spell them, or null. */
  public static @Nullable Double notFinite(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "nan" -> Double.NaN;
      case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity", "'-infinity" -> Double.NEGATIVE_INFINITY;
      default -> null;
    };
  }
}
