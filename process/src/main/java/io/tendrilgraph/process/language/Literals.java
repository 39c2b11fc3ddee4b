package io.tendrilgraph.process.language;

import io.tendrilgraph.process.value.Excerpt;
import java.util.HexFormat;
import org.antlr.v4.runtime.Token;

/** The values of the tokens that the languages spell alike. */
public final class Literals {
  private static final int UNICODE_DIGITS = 4;

  private Literals() {}

  /** The text between a token's first and last character, with its backslash escapes undone. */
  public static String string(Token token) {
    String quoted = token.getText();
    StringBuilder text = new StringBuilder(quoted.length());
    int end = quoted.length() - 1;
    int at = 1;
    while (at < end) {
      char next = quoted.charAt(at++);
      if (next != '\\' || at == end) {
        text.append(next);
      } else if (quoted.charAt(at) != 'u') {
        text.append(escaped(quoted.charAt(at++)));
      } else {
        String digits = quoted.substring(at + 1, Math.min(end, at + 1 + UNICODE_DIGITS));
        if (digits.length() < UNICODE_DIGITS || !digits.chars().allMatch(HexFormat::isHexDigit)) {
          throw Position.of(token).syntaxError("\\u needs four hexadecimal digits");
        }
        text.append((char) HexFormat.fromHexDigits(digits));
        at += 1 + UNICODE_DIGITS;
      }
    }
    return text.toString();
  }

  /** An unknown escape keeps its backslash, which a pattern inside the string may need. */
  private static String escaped(char letter) {
    return switch (letter) {
      case 'n' -> "\n";
      case 'r' -> "\r";
      case 't' -> "\t";
      case 'b' -> "\b";
      case 'f' -> "\f";
      case '\\', '\'', '"', '`', '/' -> String.valueOf(letter);
      default -> "\\" + letter;
    };
  }

  /** A Long for digits alone, perhaps after a minus, and otherwise a Double. */
  public static Number number(String text, Position at) {
    try {
      if (text.chars().allMatch(each -> each == '-' || Character.isDigit(each))) {
        return Long.valueOf(text);
      }
      Double real = Double.valueOf(text);
      if (!real.isInfinite()) {
        return real;
      }
    } catch (NumberFormatException tooLarge) {
      // Reported below.
    }
    throw at.syntaxError("the number " + Excerpt.shorten(text) + " does not fit in 64 bits");
  }
}
