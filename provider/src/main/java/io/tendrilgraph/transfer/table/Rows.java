package io.tendrilgraph.transfer.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.tendrilgraph.transfer.file.TransferException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Splits text into rows of cells. Cells outside quotes are trimmed, and blank rows passed over. */
abstract class Rows {
  /** As a delimiter: any run of spaces and tabs, with no quoting. */
  static final char BLANKS = ' ';

  private static final int MAX_CELL =
      (int) Math.min(1 << 28, Runtime.getRuntime().maxMemory() / 16);

  final List<String> cells = new ArrayList<>();

  /** The line on which the current row starts, from 1. */
  long line;

  /**
   * Reads rows from a text.
   *
   * @param padded whether spaces may stand around quotes, which is slower to read
   */
  static Rows of(BufferedReader text, char delimiter, boolean padded) {
    return delimiter == BLANKS ? new Words(text) : new Delimited(text, delimiter, padded);
  }

  /** Moves to the next row, if there is one. Throws IllegalArgumentException if it is malformed. */
  final boolean next() throws IOException {
    while (read()) {
      for (int i = 0; i < cells.size(); i++) {
        if (!cells.get(i).isBlank()) {
          return true;
        }
      }
    }
    return false;
  }

  abstract boolean read() throws IOException;

  static boolean isComment(String start) {
    return start.startsWith("#") || start.startsWith("%");
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  private static final class Words extends Rows {
    private final BufferedReader text;

    Words(BufferedReader text) {
      this.text = text;
    }

    @Override
    boolean read() throws IOException {
      String words = text.readLine();
      line++;
      cells.clear();
      int start = 0;
      for (int i = 0; words != null && i <= words.length(); i++) {
        if (i == words.length() || isBlank(words.charAt(i))) {
          if (i > start) {
            cells.add(words.substring(start, i));
          }
          start = i + 1;
        }
      }
      return words != null;
    }
  }

  private static final class Delimited extends Rows {
    private final Iterator<Rows> records;
    private boolean paddedQuote;

    Delimited(Reader text, char delimiter, boolean padded) {
      records =
          CsvReader.builder()
              .fieldSeparator(delimiter)
              .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
              .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
              .allowUnclosedQuote(false)
              .trimWhitespacesAroundQuotes(padded)
              .maxBufferSize(MAX_CELL)
              .build(new Handler(), text)
              .iterator();
    }

    @Override
    boolean read() {
      boolean found;
      try {
        found = records.hasNext() && records.next() != null;
      } catch (CsvParseException e) {
        TransferException.unwrap(e);
        if (String.valueOf(e.getCause() == null ? e : e.getCause()).contains("buffer size")) {
          throw new IllegalArgumentException(
              "a quote in this row is not closed, or a cell has more than the "
                  + MAX_CELL
                  + " characters that this heap allows; JAVA_OPTS=-Xmx4g gives Java more",
              e);
        }
        throw new IllegalArgumentException(
            "a quote in this row is not closed, or text follows its end; a quote within a quoted cell must be doubled",
            e);
      }
      if (paddedQuote) {
        throw new IllegalArgumentException(
            "a space stands before an opening quote, unlike in the rows above");
      }
      return found;
    }

    private final class Handler extends AbstractBaseCsvCallbackHandler<Rows> {
      @Override
      protected void handleBegin(long startingLine) {
        line = startingLine;
        cells.clear();
      }

      @Override
      protected void handleField(int index, char[] chars, int offset, int length, boolean quoted) {
        int start = offset;
        int end = offset + length;
        if (!quoted) {
          while (start < end && isBlank(chars[start])) {
            start++;
          }
          while (start < end && isBlank(chars[end - 1])) {
            end--;
          }
          paddedQuote |= start > offset && start < end && chars[start] == '"';
        }
        cells.add(start == end ? "" : new String(chars, start, end - start));
      }

      @Override
      protected Rows buildRecord() {
        return Delimited.this;
      }
    }
  }
}
