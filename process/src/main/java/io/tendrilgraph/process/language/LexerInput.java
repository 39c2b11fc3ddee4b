package io.tendrilgraph.process.language;

import io.tendrilgraph.process.error.Interruption;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.misc.Interval;

/**
 * A query's text as a lexer reads it. It polls for interruption, since a lexer can scan to the end
 * of the text for each token, as it does for comments that are never closed.
 */
final class LexerInput implements CharStream {
  private static final int READS_PER_POLL = 1 << 12;

  private final CharStream text;
  private final boolean ignoresCase;
  private int reads;

  /** With {@code ignoresCase} the lexer sees ASCII letters as capitals; tokens keep their text. */
  LexerInput(String text, boolean ignoresCase) {
    this.text = CharStreams.fromString(text);
    this.ignoresCase = ignoresCase;
  }

  @Override
  public int LA(int offset) {
    int point = text.LA(offset);
    return ignoresCase && point >= 'a' && point <= 'z' ? point - 'a' + 'A' : point;
  }

  @Override
  public String getText(Interval interval) {
    return text.getText(interval);
  }

  @Override
  public void consume() {
    if (++reads % READS_PER_POLL == 0) {
      Interruption.poll();
    }
    text.consume();
  }

  @Override
  public int mark() {
    return text.mark();
  }

  @Override
  public void release(int marker) {
    text.release(marker);
  }

  @Override
  public int index() {
    return text.index();
  }

  @Override
  public void seek(int index) {
    text.seek(index);
  }

  @Override
  public int size() {
    return text.size();
  }

  @Override
  public String getSourceName() {
    return text.getSourceName();
  }
}
