package io.tendrilgraph.process.value;

import io.tendrilgraph.process.error.Interruption;
import java.util.regex.Pattern;

/**
 * Searches text in ways that an interrupt can end. The JDK's own searches ignore interrupts, and
 * take exponential time for some regular expressions and quadratic time for some substrings.
 */
public final class TextSearch {
  private static final int READS_PER_POLL = 1 << 12;

  /** The most comparisons that one call of the JDK may make. */
  private static final long MOST_UNPOLLED_WORK = 1 << 24;

  private TextSearch() {}

  /** As {@link Pattern#compile(String)}. */
  public static Pattern compile(String regex) {
    // The JDK takes quadratic time to prepare a pattern that starts with literal text. An empty
    // group in front prevents that, but would make a leading quantifier valid.
    boolean isLong = (long) regex.length() * regex.length() > MOST_UNPOLLED_WORK;
    return Pattern.compile(isLong && "*+?{".indexOf(regex.charAt(0)) < 0 ? "(?:)" + regex : regex);
  }

  public static boolean contains(String text, String part) {
    return indexOf(text, part, 0) >= 0;
  }

  /** As {@link String#indexOf(String, int)}, from a position inside the text. */
  public static int indexOf(String text, String part, int from) {
    int last = text.length() - part.length();
    if ((long) (last - from) * part.length() <= MOST_UNPOLLED_WORK) {
      return text.indexOf(part, from);
    }
    for (int at = text.indexOf(part.charAt(0), from);
        at >= 0 && at <= last;
        at = text.indexOf(part.charAt(0), at + 1)) {
      Interruption.poll();
      if (text.startsWith(part, at)) {
        return at;
      }
    }
    return -1;
  }

  /** Whether the pattern matches some part of the text. */
  public static boolean finds(Pattern pattern, String text) {
    Interruption.poll();
    return pattern.matcher(new InterruptibleText(text)).find();
  }

  /** A matcher keeps reading its text as it backtracks, so the text can poll for it. */
  private static final class InterruptibleText implements CharSequence {
    private final String text;
    private int reads;

    InterruptibleText(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++reads % READS_PER_POLL == 0) {
        Interruption.poll();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
