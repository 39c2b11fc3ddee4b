package io.tendrilgraph.transfer.graphml;

import io.tendrilgraph.store.codec.ValueCodec;
import io.tendrilgraph.transfer.file.Notes;
import io.tendrilgraph.transfer.file.Source;
import io.tendrilgraph.transfer.file.TransferException;
import io.tendrilgraph.transfer.graphson.GraphsonOutput;
import io.tendrilgraph.transfer.text.TextIds;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;

/** Writes GraphML. A first reading of the graph finds the keys: one for each name and type. */
public final class GraphmlWriter {
  private static final Map<Class<?>, String> TYPES =
      Map.of(
          String.class,
          "string",
          Boolean.class,
          "boolean",
          Integer.class,
          "int",
          Long.class,
          "long",
          Float.class,
          "float",
          Double.class,
          "double");

  private record Key(String domain, String name, String type) {}

  private interface DatumVisitor {
    void visit(Key key, String text) throws IOException;
  }

  private final Source source;
  private final GraphsonOutput graphson;
  private final Notes notes;
  private final Map<Key, String> keyIds = new LinkedHashMap<>();

  public GraphmlWriter(Source source, ValueCodec codec, Notes notes) {
    this.source = source;
    this.graphson = new GraphsonOutput(codec, new Notes());
    this.notes = notes;
  }

  public void write(Writer out) throws IOException {
    keyIds.put(new Key("node", "labelV", "string"), "labelV");
    keyIds.put(new Key("edge", "labelE", "string"), "labelE");
    Notes repeated = new Notes();
    Source.Visitor<Element> survey =
        element ->
            visitData(
                element,
                repeated,
                (key, text) -> keyIds.computeIfAbsent(key, unused -> "d" + keyIds.size()));
    source.vertices(survey);
    source.edges(survey);
    out.write(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    for (Map.Entry<Key, String> entry : keyIds.entrySet()) {
      Key key = entry.getKey();
      out.write(
          "  <key id=\""
              + entry.getValue()
              + "\" for=\""
              + key.domain
              + "\" attr.name=\""
              + escape(key.name)
              + "\" attr.type=\""
              + key.type
              + "\"/>\n");
    }
    out.write("  <graph id=\"G\" edgedefault=\"directed\">\n");
    source.vertices(vertex -> writeElement(out, vertex, "node", ""));
    source.edges(
        edge ->
            writeElement(
                out,
                edge,
                "edge",
                " source=\""
                    + escape(edge.outVertex().id().toString())
                    + "\" target=\""
                    + escape(edge.inVertex().id().toString())
                    + "\""));
    out.write("  </graph>\n</graphml>\n");
  }

  private void writeElement(Writer out, Element element, String tag, String ends)
      throws IOException {
    if (element.id() instanceof String id && !(TextIds.plain(id) instanceof String)) {
      notes.count(
          "GraphML's ids have no types: string ids that spell a number or a UUID are imported as one, unless with --ids string");
    }
    out.write("    <" + tag + " id=\"" + escape(element.id().toString()) + "\"" + ends + ">\n");
    visitData(
        element,
        notes,
        (key, text) ->
            out.write("      <data key=\"" + keyIds.get(key) + "\">" + escape(text) + "</data>\n"));
    out.write("    </" + tag + ">\n");
  }

  private void visitData(Element element, Notes losses, DatumVisitor visitor) throws IOException {
    String domain = element instanceof Edge ? "edge" : "node";
    String labelKey = element instanceof Edge ? "labelE" : "labelV";
    visitor.visit(new Key(domain, labelKey, "string"), element.label());
    for (List<Property<Object>> properties : Source.properties(element).values()) {
      String name = properties.get(0).key();
      Object value = properties.get(0).value();
      Source.noteLosses(properties.get(0), "GraphML", losses);
      for (int i = 1; i < properties.size(); i++) {
        losses.count(
            "GraphML holds one value for a key: left out the later values of "
                + TransferException.quote(name));
      }
      if (name.equals(labelKey)) {
        losses.count(
            "GraphML has the label under '" + labelKey + "': left out the properties of that name");
      } else if (value == null) {
        losses.count(
            "GraphML cannot hold null: left out the nulls of " + TransferException.quote(name));
      } else {
        visitor.visit(new Key(domain, name, typeOf(name, value, losses)), textOf(value));
      }
    }
  }

  private static String typeOf(String name, Object value, Notes losses) {
    String type = TYPES.get(value.getClass());
    if (type == null) {
      type = value instanceof Byte || value instanceof Short ? "int" : "string";
      losses.count(
          "GraphML has no type for some values of "
              + TransferException.quote(name)
              + ": wrote them as "
              + type);
    }
    return type;
  }

  private String textOf(Object value) {
    boolean printable =
        value instanceof Comparable<?> && !(value instanceof ByteBuffer || value instanceof Date);
    return printable ? value.toString() : graphson.toText(value);
  }

  /** Escapes text for an attribute or an element, so that a parser changes none of it. */
  private String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\t', '\n', '\r' -> escaped.append("&#").append(c).append(';');
        default -> escaped.appendCodePoint(allowed(c));
      }
    }
    return escaped.toString();
  }

  private int allowed(int c) {
    if (c < ' '
        || c == 0xFFFE
        || c == 0xFFFF
        || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
      notes.count(
          "XML cannot hold some characters, such as control characters: wrote U+FFFD in their place");
      return 0xFFFD;
    }
    return c;
  }
}
