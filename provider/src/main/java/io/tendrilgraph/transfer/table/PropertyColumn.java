package io.tendrilgraph.transfer.table;

import io.tendrilgraph.store.codec.ValueCodec;
import io.tendrilgraph.transfer.file.ImportOptions;
import io.tendrilgraph.transfer.file.Target;
import io.tendrilgraph.transfer.file.TransferException;
import io.tendrilgraph.transfer.graphson.GraphsonValues;
import io.tendrilgraph.transfer.text.ValueParser;
import io.tendrilgraph.transfer.text.ValueType;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one column of properties. */
final class PropertyColumn {
  private static final Pattern SEPARATOR = Pattern.compile("(?<!\\\\);");

  final int index;
  private final Column column;
  private final ValueType type;
  private final ValueParser parser;
  private final GraphsonValues graphson;

  /** Gremlin's CSV means several properties of a vertex by a list, and Neo4j's means one. */
  private final boolean spreads;

  PropertyColumn(int index, Header header, Survey survey, ImportOptions options, ValueCodec codec) {
    this.index = index;
    column = header.columns.get(index);
    ValueType named = column.type();
    type =
        named != null
            ? named
            : header.style == Header.Style.PLAIN ? survey.type(index) : ValueType.STRING;
    parser = new ValueParser(type, options.decimal(), options.dates(), survey.context(index));
    graphson = new GraphsonValues(codec);
    spreads = column.list() && header.style == Header.Style.GREMLIN;
  }

  /** The items of a list, which stand between semicolons that no backslash escapes. */
  static List<String> split(String cell) {
    return SEPARATOR.splitAsStream(cell).map(item -> item.replace("\\;", ";")).toList();
  }

  /** The column's name and the type that its cells showed, or null if that is nothing new. */
  @Nullable String inferred() {
    return column.type() == null && type != ValueType.STRING ? column.name() + ":" + type : null;
  }

  void addToEdge(String cell, Target target) {
    target.property(column.name(), value(cell));
  }

  void addToVertex(String cell, Target target) {
    Object value = value(cell);
    if (spreads && value instanceof List<?> values) {
      values.forEach(each -> target.vertexProperty(null, column.name(), each));
    } else {
      target.vertexProperty(null, column.name(), value);
    }
  }

  private @Nullable Object value(String cell) {
    try {
      if (type == ValueType.GRAPHSON) {
        return graphson.parse(cell);
      }
      return column.list() ? split(cell).stream().map(parser::parse).toList() : parser.parse(cell);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          TransferException.quote(cell)
              + " in the column "
              + TransferException.quote(column.name())
              + " "
              + e.getMessage(),
          e);
    }
  }
}
