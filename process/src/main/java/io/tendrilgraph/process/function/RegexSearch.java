package io.tendrilgraph.process.function;

import io.tendrilgraph.process.error.Interruption;
import java.util.regex.Pattern;

/** Searches text by a regular expression, in a way that a time-out can end. */
public final class RegexSearch {
  private static final int READS_PER_POLL = 1 << 12;

  private RegexSearch() {}

  /** Whether the pattern matches some part of the text. */
  public static boolean finds(Pattern pattern, String text) {
    Interruption.poll();
    return pattern.matcher(new InterruptibleText(text)).find();
  }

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
