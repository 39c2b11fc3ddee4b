package io.tendrilgraph.cli;

import io.tendrilgraph.transfer.file.ImportOptions;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of an import. Each applies to all its files. */
final class ImportFlags implements ImportOptions {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Encoding.class,
      description = "Of text without a byte-order mark. Default: UTF-8, or else Windows-1252.")
  private @Nullable Charset encoding;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      converter = Delimiter.class,
      description = "Between cells: a character, 'tab' or 'space'. Default: the header's.")
  private @Nullable Character delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, where 1.234 could mean two things.")
  private @Nullable Decimal decimal;

  @Option(
      names = "--dates",
      paramLabel = "dmy|mdy|serial",
      description = "How to read 01/02/2024, or a spreadsheet's count of days.")
  private @Nullable Dates dates;

  @Option(
      names = "--ids",
      paramLabel = "string|number",
      description = "The type of ids in CSV and GraphML. Default: what each spells.")
  private @Nullable Ids ids;

  @Option(
      names = "--column",
      paramLabel = "NAME=HEADING",
      description =
          "Read a column, by name or number, as if it had this heading: code=~id, zip=zip:string, 1=:IGNORE. Repeatable.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--keep-case",
      description = "Keep the names of a header that is all in capitals. Default: lower case.")
  private boolean keepCase;

  @Option(
      names = "--skip",
      paramLabel = "N",
      description = "Pass over the first N lines of each table.")
  private int skip;

  @Option(
      names = "--no-header",
      description = "Read a table without a header as edges: source, target, weight.")
  private boolean headerless;

  @Option(
      names = "--vertex-label",
      paramLabel = "LABEL",
      converter = Label.class,
      description = "For vertices without one. Default: vertex.")
  private String vertexLabel = ImportOptions.super.vertexLabel();

  @Option(
      names = "--edge-label",
      paramLabel = "LABEL",
      converter = Label.class,
      description = "For edges without one. Default: edge.")
  private String edgeLabel = ImportOptions.super.edgeLabel();

  @Option(
      names = "--create-vertices",
      description =
          "Create the vertices that edges name and nothing holds. The default for plain edge lists alone.")
  private boolean createVertices;

  @Option(names = "--new-edge-ids", description = "Give edges generated ids in place of their own.")
  private boolean newEdgeIds;

  @Option(
      names = "--prefix-ids",
      description = "Put the name of Neo4j's id space before each id, as in Person:1.")
  private boolean prefixIds;

  @Override
  public @Nullable Charset encoding() {
    return encoding;
  }

  @Override
  public @Nullable Character delimiter() {
    return delimiter;
  }

  @Override
  public @Nullable Decimal decimal() {
    return decimal;
  }

  @Override
  public @Nullable Dates dates() {
    return dates;
  }

  @Override
  public @Nullable Ids ids() {
    return ids;
  }

  @Override
  public Map<String, String> columns() {
    return columns;
  }

  @Override
  public boolean keepCase() {
    return keepCase;
  }

  @Override
  public int skip() {
    return skip;
  }

  @Override
  public boolean headerless() {
    return headerless;
  }

  @Override
  public String vertexLabel() {
    return vertexLabel;
  }

  @Override
  public String edgeLabel() {
    return edgeLabel;
  }

  @Override
  public boolean createVertices() {
    return createVertices;
  }

  @Override
  public boolean newEdgeIds() {
    return newEdgeIds;
  }

  @Override
  public boolean prefixIds() {
    return prefixIds;
  }

  static final class Encoding implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
      try {
        return Charset.forName(name);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException("there is no encoding '" + name + "'");
      }
    }
  }

  static final class Delimiter implements ITypeConverter<Character> {
    @Override
    public Character convert(String word) {
      String text =
          switch (word) {
            case "tab", "\\t" -> "\t";
            case "space" -> " ";
            default -> word;
          };
      if (!text.matches("[^\"\r\n]") || text.length() != 1) {
        throw new TypeConversionException(
            "it must be 'tab', 'space', or one character that is no quote");
      }
      return text.charAt(0);
    }
  }

  static final class Label implements ITypeConverter<String> {
    @Override
    public String convert(String name) {
      if (name.isEmpty() || name.startsWith("~")) {
        throw new TypeConversionException("a label cannot be empty or begin with ~");
      }
      return name;
    }
  }
}
