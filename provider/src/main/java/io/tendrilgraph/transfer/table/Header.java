package io.tendrilgraph.transfer.table;

import io.tendrilgraph.transfer.file.TransferException;
import io.tendrilgraph.transfer.table.Column.Role;
import io.tendrilgraph.transfer.text.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The columns of a table, and which of them hold ids, labels and ends. */
final class Header {
  /** In place of a column's index. */
  static final int NONE = -1;

  /** Whose conventions a header follows. */
  enum Style {
    GREMLIN,
    NEO4J,
    PLAIN
  }

  // The names of a plain list's columns, in lower case and without spaces or punctuation.
  private static final String ID_SUFFIX = "(node|vertex)?(id)?";
  private static final List<String> IDS = List.of("id", "(node|vertex|edge)id");
  private static final List<String> FROMS =
      List.of("(source|src)" + ID_SUFFIX, "from" + ID_SUFFIX, "start(id|node)|(node|id)1");
  private static final List<String> TOS =
      List.of(
          "(target|dst|dest|destination)" + ID_SUFFIX, "to" + ID_SUFFIX, "end(id|node)|(node|id)2");
  private static final List<String> EDGE_LABELS = List.of("label", "type|relation|relationship");

  final Style style;
  final List<Column> columns = new ArrayList<>();

  /** The columns whose headings an option replaced, and so mean just what they say. */
  private final BitSet replaced = new BitSet();

  Header(List<String> cells, Map<String, String> replacements) {
    List<String> headings = cells.stream().map(String::strip).toList();
    if (headings.stream().anyMatch(Column::isGremlin)) {
      style = Style.GREMLIN;
    } else {
      style = headings.stream().anyMatch(Column::isNeo4j) ? Style.NEO4J : Style.PLAIN;
    }
    for (String heading : headings) {
      Column column = Column.of(heading);
      for (Map.Entry<String, String> replacement : replacements.entrySet()) {
        if (isNamed(heading, columns.size(), replacement.getKey())) {
          replaced.set(columns.size());
          column = Column.of(replacement.getValue().strip());
        }
      }
      columns.add(column);
    }
    if (style == Style.PLAIN) {
      findPlainRoles();
    }
  }

  /**
   * Puts the names in lower case if the header's own case shows that it means nothing: all of it is
   * in capitals, or even its ~id is not as Gremlin spells it.
   *
   * @return whether a name changed
   */
  boolean foldCase() {
    List<String> headings =
        IntStream.range(0, columns.size())
            .filter(i -> !replaced.get(i))
            .mapToObj(i -> columns.get(i).heading())
            .toList();
    boolean recased =
        headings.stream()
                .anyMatch(
                    heading ->
                        Column.isGremlin(heading) && Character.isUpperCase(heading.charAt(1)))
            || headings.stream()
                .allMatch(heading -> heading.equals(heading.toUpperCase(Locale.ROOT)));
    List<Column> before = List.copyOf(columns);
    for (int i = 0; recased && i < columns.size(); i++) {
      if (!replaced.get(i)) {
        columns.set(i, columns.get(i).inLowerCase());
      }
    }
    return !columns.equals(before);
  }

  /** Whether an option's word stands for a column, by its heading, its name or its number. */
  static boolean isNamed(String heading, int index, String word) {
    return word.equals(String.valueOf(index + 1))
        || word.equalsIgnoreCase(heading.strip())
        || word.equalsIgnoreCase(Column.of(heading.strip()).name());
  }

  private void findPlainRoles() {
    int from = candidate(Role.FROM, FROMS);
    int to = candidate(Role.TO, TOS);
    boolean edges = from != NONE && to != NONE;
    if (edges) {
      assign(from, Role.FROM);
      assign(to, Role.TO);
    }
    assign(candidate(Role.ID, IDS), Role.ID);
    assign(candidate(Role.LABEL, edges ? EDGE_LABELS : List.of("label")), Role.LABEL);
  }

  private int candidate(Role role, List<String> patterns) {
    int given = indexOf(role);
    for (int rank = 0; given == NONE && rank < patterns.size(); rank++) {
      for (int i = 0; i < columns.size(); i++) {
        String name = columns.get(i).name().toLowerCase(Locale.ROOT).replaceAll("[\\s_#.-]", "");
        if (!replaced.get(i) && name.matches(patterns.get(rank))) {
          return i;
        }
      }
    }
    return given;
  }

  private void assign(int index, Role role) {
    if (index != NONE && columns.get(index).role() != role) {
      columns.set(index, columns.get(index).as(role));
    }
  }

  int indexOf(Role role) {
    return IntStream.range(0, columns.size())
        .filter(i -> columns.get(i).role() == role)
        .findFirst()
        .orElse(NONE);
  }

  boolean has(Role role) {
    return indexOf(role) != NONE;
  }

  /** Whether the cells can be a header at all, and not a title. */
  boolean namesElements() {
    return has(Role.ID) || has(Role.FROM) || has(Role.TO) || style == Style.GREMLIN;
  }

  /** Throws IllegalArgumentException for the first thing that is wrong with the header. */
  void check() {
    if (has(Role.FROM) != has(Role.TO)) {
      throw new IllegalArgumentException(
          "the header has a column for only one end of the edges; name the other with --column NAME="
              + (has(Role.TO) ? "~from" : "~to"));
    }
    if (!has(Role.ID) && (!has(Role.FROM) || has(Role.KIND))) {
      throw new IllegalArgumentException(
          "the header has no column of ids; name one with --column NAME=~id");
    }
    Set<Object> seen = new HashSet<>();
    for (Column column : columns) {
      Role role = column.role();
      boolean repeatable = role == Role.IGNORED || role == Role.UNNAMED;
      if (!repeatable
          && !seen.add(
              role == Role.PROPERTY
                  ? Arrays.asList(column.name(), column.type(), column.list())
                  : role)) {
        throw new IllegalArgumentException(
            "the column "
                + TransferException.quote(column.heading())
                + " repeats an earlier one; rename one with --column NUMBER=NAME");
      }
      if (role == Role.PROPERTY) {
        checkProperty(column);
      }
    }
  }

  private void checkProperty(Column column) {
    String heading = TransferException.quote(column.heading());
    if (column.name().startsWith("~")) {
      throw new IllegalArgumentException(
          "the column "
              + heading
              + " is none of ~id, ~label, ~from and ~to, and a property's name cannot begin with ~");
    }
    if (style != Style.PLAIN && column.type() == null && column.name().contains(":")) {
      throw new IllegalArgumentException(
          "the column "
              + heading
              + " has no known type; change it, such as with --column NUMBER=NAME:string. The types are "
              + Arrays.toString(ValueType.values()));
    }
  }
}
