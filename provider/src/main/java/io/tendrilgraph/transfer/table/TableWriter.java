package io.tendrilgraph.transfer.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import io.tendrilgraph.store.codec.ValueCodec;
import io.tendrilgraph.transfer.file.Notes;
import io.tendrilgraph.transfer.file.Source;
import io.tendrilgraph.transfer.graphson.GraphsonOutput;
import io.tendrilgraph.transfer.text.TextIds;
import io.tendrilgraph.transfer.text.ValueType;
import java.io.IOException;
import java.io.Writer;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.jspecify.annotations.Nullable;

/**
 * Writes Gremlin CSV. A first reading of the graph finds the columns: one for each key and type.
 * Text that a spreadsheet would take for a formula, or an import would change, follows an
 * apostrophe, in a column whose type says so.
 */
public final class TableWriter {
  /** What spreadsheets begin a formula with, also in full width. */
  private static final String FORMULA_STARTS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";

  /** Those who open the file with another delimiter must not find cells within cells. */
  private static final QuoteStrategy QUOTING =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
          return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0 || value.endsWith(" ");
        }
      };

  private static final Map<Class<?>, ValueType> TYPES =
      Map.of(
          Boolean.class,
          ValueType.BOOL,
          Byte.class,
          ValueType.BYTE,
          Short.class,
          ValueType.SHORT,
          Integer.class,
          ValueType.INT,
          Long.class,
          ValueType.LONG,
          Float.class,
          ValueType.FLOAT,
          Double.class,
          ValueType.DOUBLE,
          UUID.class,
          ValueType.UNIQUE_ID);

  /** What a table holds. */
  public enum Holding {
    VERTICES,
    EDGES,
    BOTH
  }

  /** A column; {@code type} is null for those that are no properties. */
  private record Key(String name, @Nullable ValueType type, boolean several) {}

  private static final Key KIND = new Key("~kind", null, false);
  private static final Key ID = new Key("~id", null, false);
  private static final Key LABEL = new Key("~label", null, false);
  private static final Key FROM = new Key("~from", null, false);
  private static final Key TO = new Key("~to", null, false);

  private final Source source;
  private final Holding holding;
  private final GraphsonOutput graphson;
  private final Notes notes;
  private final Map<Key, Integer> places = new LinkedHashMap<>();

  /** The columns in which some text needs an apostrophe. */
  private final Set<Key> escaping = new HashSet<>();

  public TableWriter(Source source, Holding holding, ValueCodec codec, Notes notes) {
    this.source = source;
    this.holding = holding;
    this.graphson = new GraphsonOutput(codec, new Notes());
    this.notes = notes;
  }

  public void write(Writer out) throws IOException {
    List<Key> fixed =
        switch (holding) {
          case VERTICES -> List.of(ID, LABEL);
          case EDGES -> List.of(ID, LABEL, FROM, TO);
          case BOTH -> List.of(ID, LABEL, KIND, FROM, TO);
        };
    fixed.forEach(key -> places.put(key, places.size()));
    visitAll(
        element -> {
          visitCells(element, this::survey);
          element
              .properties()
              .forEachRemaining(property -> Source.noteLosses(property, "CSV", notes));
        });
    CsvWriter csv =
        CsvWriter.builder().lineDelimiter(LineDelimiter.LF).quoteStrategy(QUOTING).build(out);
    csv.writeRecord(places.keySet().stream().map(this::heading).toList());
    String[] row = new String[places.size()];
    visitAll(
        element -> {
          Arrays.fill(row, "");
          visitCells(
              element,
              (key, value) -> row[Objects.requireNonNull(places.get(key))] = cell(key, value));
          csv.writeRecord(row);
        });
    csv.flush();
  }

  private void visitAll(Source.Visitor<Element> visitor) throws IOException {
    if (holding != Holding.EDGES) {
      source.vertices(visitor);
    }
    if (holding != Holding.VERTICES) {
      source.edges(visitor);
    }
  }

  private void visitCells(Element element, BiConsumer<Key, @Nullable Object> cells) {
    cells.accept(ID, element.id());
    cells.accept(LABEL, element.label());
    if (holding == Holding.BOTH) {
      cells.accept(KIND, element instanceof Edge ? "edge" : "vertex");
    }
    if (element instanceof Edge edge) {
      cells.accept(FROM, edge.outVertex().id());
      cells.accept(TO, edge.inVertex().id());
    }
    Source.properties(element)
        .forEach(
            (name, properties) -> {
              if (properties.size() > 1) {
                cells.accept(
                    new Key(name, ValueType.GRAPHSON, true),
                    properties.stream().map(Property::value).toList());
              } else {
                Object value = properties.get(0).value();
                cells.accept(new Key(name, typeOf(value), false), value);
              }
            });
  }

  private void survey(Key key, @Nullable Object value) {
    places.putIfAbsent(key, places.size());
    if (key.type != ValueType.GRAPHSON && value instanceof String text && needsEscape(key, text)) {
      escaping.add(key);
    }
  }

  private static ValueType typeOf(@Nullable Object value) {
    if (value instanceof String text) {
      return GraphsonOutput.hasLoneSurrogate(text) ? ValueType.GRAPHSON : ValueType.STRING;
    }
    if (value instanceof OffsetDateTime date && date.getYear() >= 0 && date.getYear() <= 9999) {
      return ValueType.DATETIME;
    }
    return value == null
        ? ValueType.GRAPHSON
        : TYPES.getOrDefault(value.getClass(), ValueType.GRAPHSON);
  }

  private static boolean needsEscape(Key key, String text) {
    boolean isId = key.type == null && !key.equals(LABEL);
    return text.isEmpty()
        || text.charAt(0) <= ' '
        || Character.isSpaceChar(text.charAt(0))
        || FORMULA_STARTS.indexOf(text.charAt(0)) >= 0
        || (isId && TextIds.changes(text))
        || (key.equals(ID) && (text.startsWith("~") || RowLoader.isTotals(text)));
  }

  private String heading(Key key) {
    if (key.type == null) {
      return key.name + (escaping.contains(key) ? ":" + ValueType.TEXT : "");
    }
    boolean escaped =
        needsEscape(key, key.name)
            || key.name.startsWith("'")
            || !key.name.equals(key.name.strip());
    return (escaped ? "'" : "")
        + key.name
        + ":"
        + (escaping.contains(key) ? ValueType.TEXT : key.type)
        + (key.several ? "[]" : "");
  }

  private String cell(Key key, @Nullable Object value) {
    if (key.type == ValueType.GRAPHSON) {
      return graphson.toText(value);
    }
    if (value instanceof String text) {
      return escaping.contains(key) && (text.startsWith("'") || needsEscape(key, text))
          ? "'" + text
          : text;
    }
    String text =
        value instanceof OffsetDateTime date
            ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(date)
            : String.valueOf(value);
    return text.equals("-Infinity") ? "'" + text : text;
  }
}
