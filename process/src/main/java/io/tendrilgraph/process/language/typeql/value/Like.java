package io.tendrilgraph.process.language.typeql.value;

import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.value.Excerpt;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Searches by regular expressions, in a way that a time-out can end. */
public final class Like {
  private static final int READS_PER_POLL = 1 << 12;

  private final Execution execution;
  private final Position at;
  private @Nullable Pattern last;
  private int reads;

  Like(Execution execution, Position at) {
    this.execution = execution;
    this.at = at;
  }

  public static Pattern compile(String pattern, Position at) {
    try {
      return Pattern.compile(pattern);
    } catch (PatternSyntaxException bad) {
      throw at.syntaxError(
          Excerpt.of(pattern) + " is not a regular expression: " + bad.getDescription());
    }
  }

  boolean finds(String pattern, String text) {
    if (last == null || !last.pattern().equals(pattern)) {
      last = compile(pattern, at);
    }
    return last.matcher(new Polled(text)).find();
  }

  private final class Polled implements CharSequence {
    private final String text;

    Polled(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++reads % READS_PER_POLL == 0) {
        execution.poll();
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
