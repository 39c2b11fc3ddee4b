package io.tendrilgraph.transfer.table;

import io.tendrilgraph.transfer.file.InputFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;

/**
 * How a table lies in its file.
 *
 * @param padded whether spaces stand around quotes
 * @param skipped how many lines stand above the header or, without one, above the first row
 * @param headings the file's own, or else made up for a list of edges
 * @param headed whether the headings are the first row
 */
record Layout(char delimiter, boolean padded, int skipped, List<String> headings, boolean headed) {
  /** Takes a row, and the number of its line in the file. */
  interface RowVisitor {
    void visit(List<String> cells, long line);
  }

  /** Visits the rows of data, and closes the text. */
  void forEachRow(InputFile file, Reader source, RowVisitor visitor) throws IOException {
    try (BufferedReader text = new BufferedReader(source)) {
      for (int i = 0; i < skipped; i++) {
        text.readLine();
      }
      Rows rows = Rows.of(text, delimiter, padded);
      if (headed) {
        next(file, rows);
      }
      while (next(file, rows)) {
        // A header comes again where files were joined.
        if (headed ? !rows.cells.equals(headings) : !Rows.isComment(rows.cells.get(0))) {
          visitor.visit(rows.cells, skipped + rows.line);
        }
      }
    }
  }

  private boolean next(InputFile file, Rows rows) throws IOException {
    try {
      return rows.next();
    } catch (IllegalArgumentException malformed) {
      throw file.error(skipped + rows.line, String.valueOf(malformed.getMessage()));
    }
  }
}
