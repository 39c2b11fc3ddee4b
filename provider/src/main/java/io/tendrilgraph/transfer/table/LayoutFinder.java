package io.tendrilgraph.transfer.table;

import io.tendrilgraph.transfer.file.ImportOptions;
import io.tendrilgraph.transfer.file.InputFile;
import io.tendrilgraph.transfer.file.TransferException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a table's delimiter, and its header below whatever title it has. */
final class LayoutFinder {
  static final int SAMPLE_CHARS = 1 << 20;
  private static final int MAX_TITLE_LINES = 100;
  private static final String DELIMITERS = ",;\t|" + Rows.BLANKS;
  private static final Pattern LINE = Pattern.compile("([^\r\n]*+)(\r\n|\r|\n|$)");

  private final InputFile file;
  private final ImportOptions options;
  private final String sample;
  private final char[] delimiters;

  LayoutFinder(InputFile file) {
    this.file = file;
    options = file.options();
    sample = file.firstChars(SAMPLE_CHARS);
    Character given = options.delimiter();
    delimiters = given == null ? DELIMITERS.toCharArray() : new char[] {given};
  }

  Layout find() throws IOException {
    if (sample.startsWith("%%MatrixMarket") && options.skip() == 0) {
      throw file.error(
          "a Matrix Market file has a line of sizes above its edges; pass over it with --skip");
    }
    Matcher lines = LINE.matcher(sample);
    String comment = null;
    String firstText = null;
    Layout doubtful = null;
    for (int line = 0; line - options.skip() < MAX_TITLE_LINES || firstText == null; line++) {
      if (!lines.find() || lines.start() == sample.length()) {
        break;
      }
      String text = lines.group(1).strip();
      if (line < options.skip() || text.isEmpty()) {
        continue;
      }
      if (Rows.isComment(text) && firstText == null && !text.matches("#,.*|#;.*")) {
        comment = text.substring(1);
        continue;
      }
      for (char delimiter : delimiters) {
        List<List<String>> rows = rowsAt(lines.start(), delimiter);
        if (!rows.isEmpty() && isHeader(rows.get(0), delimiter)) {
          Layout layout = new Layout(delimiter, isPadded(delimiter), line, rows.get(0), true);
          if (rows.size() == 1 || rows.get(1).size() == rows.get(0).size()) {
            return layout;
          }
          doubtful = doubtful == null && delimiter != Rows.BLANKS ? layout : doubtful;
        }
      }
      if (firstText == null) {
        firstText = text;
        Layout edges = doubtful == null ? withoutHeader(line, lines.start(), comment) : null;
        if (edges != null) {
          return edges;
        }
      }
    }
    if (doubtful != null) {
      return doubtful;
    }
    throw file.error(
        firstText == null
            ? "the file has no rows"
            : "found no header with a column of ids, or with columns for an edge's source and target; the first line is "
                + TransferException.quote(firstText)
                + ". Name them with --column NAME=~id, or --column NAME=~from --column NAME=~to; for edges without a header, use --no-header");
  }

  private boolean isHeader(List<String> cells, char delimiter) {
    // A line that merely holds the word "id" is a title, or has another delimiter.
    boolean loose = delimiter == Rows.BLANKS || cells.size() == 1;
    if (loose
        && delimiters.length > 1
        && cells.stream().anyMatch(cell -> cell.matches("(?s).*([,;|\t].*|:)"))) {
      return false;
    }
    // A column that an option names by number must not make a header of a title.
    boolean numbered = options.columns().keySet().stream().anyMatch(name -> name.matches("\\d+"));
    boolean asWritten = options.headerless() || (numbered && (loose || isNumberedEdge(cells)));
    return new Header(cells, asWritten ? Map.of() : options.columns()).namesElements();
  }

  /** The layout of a table whose first row is data, or null if that row does not look like it. */
  private @Nullable Layout withoutHeader(int line, int start, @Nullable String comment)
      throws IOException {
    for (char delimiter : delimiters) {

      List<List<String>> rows = rowsAt(start, delimiter);
      if (rows.isEmpty() || rows.get(0).size() < 2) {
        continue;
      }
      List<String> row = rows.get(0);
      // Lists of numbers mix tabs and spaces.
      char used =
          delimiter == '\t' && delimiters.length > 1 && row.size() == 2 && isNumbers(row)
              ? Rows.BLANKS
              : delimiter;
      for (char inComment : new char[] {delimiter, Rows.BLANKS}) {
        List<List<String>> named = comment == null ? List.of() : rows(comment, inComment);
        if (!named.isEmpty()
            && named.get(0).size() == row.size()
            && new Header(named.get(0), Map.of()).namesElements()) {
          return new Layout(used, isPadded(used), line, named.get(0), false);
        }
      }
      if (options.headerless() || (isNumberedEdge(row) && isFollowedByData(start, used))) {
        List<String> headings =
            IntStream.range(0, row.size())
                .mapToObj(
                    i -> i < 3 ? List.of("source", "target", "weight").get(i) : "column" + (i + 1))
                .toList();
        if (row.size() > 2) {
          file.note(
              "no header, so read as edges with the columns "
                  + String.join(", ", headings)
                  + "; --column renames them");
        }
        return new Layout(used, isPadded(used), line, headings, false);
      }
    }
    return null;
  }

  /** Tells a first edge from a title that begins with two numbers. */
  private boolean isFollowedByData(int start, char delimiter) throws IOException {
    List<List<String>> rows = rowsAt(start, delimiter);
    return rows.size() == 1
        || Rows.isComment(rows.get(1).get(0))
        || isNumbers(rows.get(1).subList(0, 1));
  }

  private static boolean isNumberedEdge(List<String> cells) {
    return cells.size() > 1 && isNumbers(cells.subList(0, 2));
  }

  private static boolean isNumbers(List<String> cells) {
    return cells.stream().allMatch(cell -> cell.matches("-?\\d+(\\.\\d+)?"));
  }

  private boolean isPadded(char delimiter) {
    return sample.contains(delimiter + " \"")
        || sample.contains("\" " + delimiter)
        || sample.contains("  \"")
        || sample.contains("\n \"");
  }

  private List<List<String>> rowsAt(int start, char delimiter) throws IOException {
    return rows(sample.substring(start), delimiter);
  }

  /** The first two rows of a text, as far as they are well formed. */
  private List<List<String>> rows(String text, char delimiter) throws IOException {
    Rows rows = Rows.of(new BufferedReader(new StringReader(text)), delimiter, /* padded= */ true);
    List<List<String>> found = new ArrayList<>();
    try {
      while (found.size() < 2 && rows.next()) {
        found.add(List.copyOf(rows.cells));
      }
      return found;
    } catch (IllegalArgumentException malformed) {
      return found;
    }
  }
}
