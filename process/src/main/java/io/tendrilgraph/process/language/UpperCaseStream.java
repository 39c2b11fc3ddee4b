package io.tendrilgraph.process.language;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/** Shows a lexer ASCII letters as capitals. Tokens keep the text as it was typed. */
record UpperCaseStream(CharStream text) implements CharStream {
  @Override
  public int LA(int offset) {
    int point = text.LA(offset);
    return point >= 'a' && point <= 'z' ? point - 'a' + 'A' : point;
  }

  @Override
  public String getText(Interval interval) {
    return text.getText(interval);
  }

  @Override
  public void consume() {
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
