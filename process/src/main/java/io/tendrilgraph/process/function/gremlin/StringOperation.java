package io.tendrilgraph.process.function.gremlin;

import java.io.Serializable;
import java.util.Locale;
import org.apache.tinkerpop.gremlin.util.StringUtil;
import org.jspecify.annotations.Nullable;

/** What a string step does to one string. {@link StringStep} applies it. */
public interface StringOperation extends Serializable {
  Object apply(String text);

  /** The name of the step. */
  String step();

  /** The operations that take no argument. */
  enum Plain implements StringOperation {
    LENGTH("length"),
    TO_LOWER("toLower"),
    TO_UPPER("toUpper"),
    TRIM("trim"),
    LEFT_TRIM("lTrim"),
    RIGHT_TRIM("rTrim");

    private final String step;

    Plain(String step) {
      this.step = step;
    }

    @Override
    public Object apply(String text) {
      return switch (this) {
        case LENGTH -> text.length();
        case TO_LOWER -> text.toLowerCase(Locale.getDefault());
        case TO_UPPER -> text.toUpperCase(Locale.getDefault());
        case TRIM -> text.strip();
        case LEFT_TRIM -> text.stripLeading();
        case RIGHT_TRIM -> text.stripTrailing();
      };
    }

    @Override
    public String step() {
      return step;
    }

    @Override
    public String toString() {
      return step;
    }
  }

  /** Changes nothing if either string is null. */
  record Replace(@Nullable String from, @Nullable String to) implements StringOperation {
    @Override
    public Object apply(String text) {
      return from == null || to == null || from.isEmpty() ? text : text.replace(from, to);
    }

    @Override
    public String step() {
      return "replace";
    }

    @Override
    public String toString() {
      return "replace(" + from + "," + to + ")";
    }
  }

  /** Splits at white space if the separator is null. */
  record Split(@Nullable String separator) implements StringOperation {
    @Override
    public Object apply(String text) {
      return StringUtil.split(text, separator);
    }

    @Override
    public String step() {
      return "split";
    }

    @Override
    public String toString() {
      return "split(" + separator + ")";
    }
  }

  /** A negative position counts from the end. */
  record Substring(int start, int end) implements StringOperation {
    @Override
    public Object apply(String text) {
      int from = within(text, start);
      return text.substring(from, Math.max(from, within(text, end)));
    }

    private static int within(String text, int position) {
      int length = text.length();
      // As in the stock step, counting back in an empty string divides by zero.
      return position >= 0 ? Math.min(position, length) : Math.max(0, (length + position) % length);
    }

    @Override
    public String step() {
      return "substring";
    }

    @Override
    public String toString() {
      return "substring(" + start + "," + (end == Integer.MAX_VALUE ? "" : end) + ")";
    }
  }
}
