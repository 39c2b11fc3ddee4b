package io.tendrilgraph.transfer.table;

import io.tendrilgraph.transfer.file.ImportOptions;
import io.tendrilgraph.transfer.file.InputFile;
import io.tendrilgraph.transfer.file.Target;
import io.tendrilgraph.transfer.file.TransferException;
import io.tendrilgraph.transfer.table.Column.Role;
import io.tendrilgraph.transfer.text.TextIds;
import io.tendrilgraph.transfer.text.ValueType;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes an element of each row of a table. An empty cell is no value. */
final class RowLoader implements Layout.RowVisitor {
  private static final Pattern TOTALS = Pattern.compile("(?i)(grand )?(totals?|sum):?");

  private final InputFile file;
  private final Header header;
  private final PropertyColumn[] properties;
  private final Target target;
  private final ImportOptions.@Nullable Ids idMode;
  private final int id;
  private final int label;
  private final int from;
  private final int to;
  private final int kind;
  private final int[] unnamed;

  /** The cells that a row must have, which leaves out the nameless columns at the end. */
  private final int width;

  private @Nullable Object lastId;
  private @Nullable String lastLabel;

  RowLoader(InputFile file, Header header, PropertyColumn[] properties, Target target) {
    this.file = file;
    this.header = header;
    this.properties = properties;
    this.target = target;
    idMode = file.options().ids();
    id = header.indexOf(Role.ID);
    label = header.indexOf(Role.LABEL);
    from = header.indexOf(Role.FROM);
    to = header.indexOf(Role.TO);
    kind = header.indexOf(Role.KIND);
    List<Column> columns = header.columns;
    width =
        1
            + IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).role() != Role.UNNAMED)
                .max()
                .orElseThrow();
    unnamed =
        IntStream.range(0, columns.size())
            .filter(i -> columns.get(i).role() == Role.UNNAMED)
            .toArray();
  }

  @Override
  public void visit(List<String> cells, long line) {
    target.at(line);
    checkWidth(cells);
    boolean edge = kind == Header.NONE ? from != Header.NONE : isEdge(cells.get(kind));
    for (PropertyColumn column : properties) {
      String cell = cells.get(column.index);
      if (!cell.isEmpty() && edge) {
        column.addToEdge(cell, target);
      } else if (!cell.isEmpty()) {
        column.addToVertex(cell, target);
      }
    }
    if (edge) {
      target.edge(id(cells, id), label(cells), id(cells, from), id(cells, to));
    } else {
      addVertex(cells);
    }
  }

  private void checkWidth(List<String> cells) {
    boolean fits = cells.size() >= width;
    for (int i = header.columns.size(); i < cells.size(); i++) {
      fits &= cells.get(i).isEmpty();
    }
    if (!fits) {
      throw new IllegalArgumentException(
          "the row "
              + TransferException.quote(String.join(" | ", cells))
              + " has "
              + cells.size()
              + (cells.size() == 1 ? " cell" : " cells")
              + " for "
              + width
              + " columns");
    }
    for (int i : unnamed) {
      if (i < cells.size() && !cells.get(i).isEmpty()) {
        throw new IllegalArgumentException(
            "column "
                + (i + 1)
                + " has a value but no name; name it with --column "
                + (i + 1)
                + "=NAME, or leave it out with --column "
                + (i + 1)
                + "=:IGNORE");
      }
    }
  }

  static boolean isTotals(String id) {
    return TOTALS.matcher(id).matches();
  }

  private static boolean isEdge(String cell) {
    if (!cell.equalsIgnoreCase("edge") && !cell.equalsIgnoreCase("vertex")) {
      throw new IllegalArgumentException(
          "the kind " + TransferException.quote(cell) + " is neither vertex nor edge");
    }
    return cell.equalsIgnoreCase("edge");
  }

  private void addVertex(List<String> cells) {
    Object vertexId = id(cells, id);
    if (vertexId == null) {
      throw new IllegalArgumentException("the vertex has no id");
    }
    Column idColumn = header.columns.get(id);
    String name = label(cells);
    boolean unlikeTheLast = lastId instanceof Long || (name == null && lastLabel != null);
    if (unlikeTheLast
        && idMode == null
        && vertexId instanceof String
        && idColumn.type() == null
        && isTotals(cells.get(id))) {
      throw new IllegalArgumentException(
          "this looks like a row of totals; remove it, or keep it with --ids string");
    }
    lastId = vertexId;
    lastLabel = name;
    if (!idColumn.name().isEmpty()) {
      target.vertexProperty(null, idColumn.name(), TextIds.read(cells.get(id), idMode));
    }
    if (name != null && header.style == Header.Style.NEO4J && name.contains(";")) {
      List<String> names =
          Arrays.stream(name.split(";"))
              .map(String::strip)
              .filter(each -> !each.isEmpty())
              .toList();
      name = names.isEmpty() ? null : names.get(0);
      if (names.size() > 1) {
        target.vertexProperty(null, "labels", names);
        file.count(
            "vertices with several labels have the first as their label, and all in the property 'labels'");
      }
    }
    target.vertex(vertexId, name);
  }

  private @Nullable Object id(List<String> cells, int index) {
    String cell = index == Header.NONE ? "" : cells.get(index);
    if (cell.isEmpty()) {
      return null;
    }
    Column column = header.columns.get(index);
    if (column.idSpace() != null && file.options().prefixIds()) {
      return column.idSpace() + ":" + cell;
    }
    if (column.type() == ValueType.TEXT && cell.startsWith("'")) {
      return cell.substring(1);
    }
    return column.type() == ValueType.STRING ? cell : TextIds.inTable(cell, idMode);
  }

  private @Nullable String label(List<String> cells) {
    String cell = label == Header.NONE ? "" : cells.get(label);
    if (cell.isEmpty()) {
      return null;
    }
    return cell.startsWith("'") && header.columns.get(label).type() == ValueType.TEXT
        ? cell.substring(1)
        : cell;
  }
}
