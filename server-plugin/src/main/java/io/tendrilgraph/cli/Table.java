package io.tendrilgraph.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Shows a query's result to a person. Nothing is cut short. */
final class Table {
  /** A longer cell sticks out, so that one does not push all the rows apart. */
  private static final int WIDEST_COLUMN = 60;

  /** Maps with more keys than this are lists of pairs, such as a {@code groupCount()}. */
  private static final int MOST_COLUMNS = 20;

  private final PrintWriter out;

  Table(PrintWriter out) {
    this.out = out;
  }

  void print(JsonNode result) {
    if (!result.isObject() || result.isEmpty()) {
      printRows(result);
      return;
    }
    String gap = "";
    for (var part : result.properties()) {
      out.println(gap + Terminal.escape(part.getKey()) + ":");
      printRows(part.getValue());
      gap = System.lineSeparator();
    }
  }

  private void printRows(JsonNode result) {
    List<JsonNode> rows = result.isArray() ? result.valueStream().toList() : List.of(result);
    Set<String> columns = new LinkedHashSet<>();
    rows.forEach(row -> row.fieldNames().forEachRemaining(columns::add));
    if (rows.isEmpty()) {
      out.println("(no results)");
    } else if (rows.size() == 1 && rows.get(0).isTextual()) {
      // Such as a profile(), which is a table already.
      out.println(Terminal.escapeLines(rows.get(0).asText()));
    } else if (rows.size() == 1 && columns.size() > MOST_COLUMNS) {
      printGrid(
          List.of("key", "value"),
          columns.stream()
              .map(key -> List.of(Terminal.escape(key), cell(rows.get(0).path(key))))
              .toList());
    } else if (!columns.isEmpty()
        && columns.size() <= MOST_COLUMNS
        && rows.stream().allMatch(JsonNode::isObject)) {
      printGrid(
          columns.stream().map(Terminal::escape).toList(),
          rows.stream()
              .map(row -> columns.stream().map(key -> cell(row.path(key))).toList())
              .toList());
    } else {
      rows.forEach(row -> out.println(cell(row)));
    }
  }

  private static String cell(JsonNode value) {
    return Terminal.escape(value.isContainerNode() ? value.toString() : value.asText());
  }

  private void printGrid(List<String> header, List<List<String>> rows) {
    int[] widths = header.stream().mapToInt(Terminal::width).toArray();
    for (List<String> row : rows) {
      Arrays.setAll(
          widths, i -> Math.max(widths[i], Math.min(WIDEST_COLUMN, Terminal.width(row.get(i)))));
    }
    printLine(header, widths);
    printLine(Arrays.stream(widths).mapToObj("-"::repeat).toList(), widths);
    rows.forEach(row -> printLine(row, widths));
  }

  private void printLine(List<String> cells, int[] widths) {
    List<String> padded = new ArrayList<>();
    for (int i = 0; i < widths.length; i++) {
      padded.add(cells.get(i) + " ".repeat(Math.max(0, widths[i] - Terminal.width(cells.get(i)))));
    }
    out.println(String.join("  ", padded).stripTrailing());
  }
}
