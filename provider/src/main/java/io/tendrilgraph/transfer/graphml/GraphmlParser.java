package io.tendrilgraph.transfer.graphml;

import io.tendrilgraph.transfer.file.ImportOptions.Dates;
import io.tendrilgraph.transfer.file.ImportOptions.Decimal;
import io.tendrilgraph.transfer.file.InputFile;
import io.tendrilgraph.transfer.file.Target;
import io.tendrilgraph.transfer.file.TransferException;
import io.tendrilgraph.transfer.text.TextIds;
import io.tendrilgraph.transfer.text.ValueParser;
import io.tendrilgraph.transfer.text.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** One reading of a GraphML file. Nested graphs become one. */
final class GraphmlParser {
  private static final int MAX_DEPTH = 200;

  /** XML's numbers have points, and nothing in it shows an order of dates. */
  private static final ValueParser.Context XML =
      new ValueParser.Context() {
        @Override
        public @Nullable Decimal decimal(String number) {
          return number.contains(".") ? Decimal.POINT : null;
        }

        @Override
        public @Nullable Dates dateOrder() {
          return null;
        }
      };

  private record Key(
      String name, String domain, ValueType type, ValueParser parser, @Nullable String fallback) {}

  private record Datum(Key key, String text, long line) {}

  private final InputFile file;
  private final XMLStreamReader xml;
  private final int skippedLines;
  private final Target target;
  private final Map<String, Key> keys = new HashMap<>();
  private final List<Key> withFallbacks = new ArrayList<>();

  GraphmlParser(InputFile file, XMLStreamReader xml, int skippedLines, Target target) {
    this.file = file;
    this.xml = xml;
    this.skippedLines = skippedLines;
    this.target = target;
  }

  void readAll() throws XMLStreamException {
    if (!nextChild() || !xml.getLocalName().equals("graphml")) {
      throw new IllegalArgumentException("this XML is not GraphML, whose root is <graphml>");
    }
    readChildren(0, true);
    while (xml.hasNext()) {
      xml.next();
    }
  }

  private void readChildren(int depth, boolean directed) throws XMLStreamException {
    if (depth > MAX_DEPTH) {
      throw new IllegalArgumentException("graphs are nested more than " + MAX_DEPTH + " deep");
    }
    while (nextChild()) {
      switch (xml.getLocalName()) {
        case "key" -> readKey();
        case "graph" -> readGraph(depth);
        case "node", "edge" -> readElement(depth, directed);
        case "hyperedge" ->
            throw new IllegalArgumentException("a property graph has no hyperedges");
        default -> passOver();
      }
    }
  }

  private void readGraph(int depth) throws XMLStreamException {
    readChildren(depth + 1, !Objects.equals(attribute("edgedefault"), "undirected"));
  }

  private void passOver() throws XMLStreamException {
    String name = xml.getLocalName();
    if (!name.equals("desc")) {
      file.count("left out <" + name + "> that is no property of a node or an edge");
    }
    text();
  }

  private void readKey() throws XMLStreamException {
    String id = required("id");
    String name = Objects.requireNonNullElse(attribute("attr.name"), id);
    String domain = Objects.requireNonNullElse(attribute("for"), "all");
    String typeName = Objects.requireNonNullElse(attribute("attr.type"), "string");
    ValueType type = ValueType.named(typeName);
    if (type == null || type == ValueType.GRAPHSON) {
      throw new IllegalArgumentException(
          "the key "
              + TransferException.quote(id)
              + " has the unknown type "
              + TransferException.quote(typeName));
    }
    String fallback = null;
    while (nextChild()) {
      boolean isDefault = xml.getLocalName().equals("default");
      String text = text();
      fallback = isDefault ? text : fallback;
    }
    Key key =
        new Key(
            name,
            domain,
            type,
            new ValueParser(type, file.options().decimal(), file.options().dates(), XML),
            fallback);
    // TinkerPop has given a node's key and an edge's key the same id.
    keys.put(domain + " " + id, key);
    keys.put("all " + id, key);
    if (fallback != null) {
      withFallbacks.add(key);
    }
  }

  private void readElement(int depth, boolean directed) throws XMLStreamException {
    long line = target.place();
    String kind = xml.getLocalName();
    boolean edge = kind.equals("edge");
    Object id = edge ? optionalId(attribute("id")) : id(required("id"));
    Object source = edge ? id(required("source")) : null;
    Object destination = edge ? id(required("target")) : null;
    // Neo4j's export has labels in attributes, and a colon before each of a node's.
    String label = attribute(edge ? "label" : "labels");
    label = label == null || edge ? label : label.replaceFirst("^:([^:]*).*", "$1");
    if (edge
        && !Boolean.parseBoolean(
            Objects.requireNonNullElse(attribute("directed"), String.valueOf(directed)))) {
      file.count("each undirected edge became one edge, from its source to its target");
    }
    for (Datum datum : readData(kind, depth, line)) {
      target.at(datum.line);
      if (datum.key.name.equals(edge ? "labelE" : "labelV")) {
        label = datum.text;
      } else if (datum.key.type == ValueType.STRING || !datum.text.isBlank()) {
        if (edge) {
          target.property(datum.key.name, value(datum));
        } else {
          target.vertexProperty(null, datum.key.name, value(datum));
        }
      }
    }
    target.at(line);
    label = label == null || label.isEmpty() ? null : label;
    if (edge) {
      target.edge(id, label, source, destination);
    } else {
      target.vertex(id, label);
    }
  }

  /** Reads to the end of a node or an edge. Adds the defaults of the keys that it lacks. */
  private List<Datum> readData(String kind, int depth, long line) throws XMLStreamException {
    List<Datum> data = new ArrayList<>();
    while (nextChild()) {
      switch (xml.getLocalName()) {
        case "data" -> {
          Key key = key(kind, required("key"));
          String text = text();
          if (text == null) {
            file.count(
                "left out data that is markup, under the key " + TransferException.quote(key.name));
          } else {
            data.add(new Datum(key, text, target.place()));
          }
        }
        case "graph" -> readGraph(depth);
        default -> passOver();
      }
    }
    for (Key key : withFallbacks) {
      if ((key.domain.equals(kind) || key.domain.equals("all"))
          && data.stream().noneMatch(datum -> datum.key.name.equals(key.name))) {
        data.add(new Datum(key, Objects.requireNonNull(key.fallback), line));
      }
    }
    return data;
  }

  private Key key(String kind, String id) {
    Key key = keys.get(kind + " " + id);
    return key != null
        ? key
        : keys.computeIfAbsent(
            "all " + id,
            unused -> {
              if (!id.equals("labelV") && !id.equals("labelE")) {
                file.note(
                    "the key "
                        + TransferException.quote(id)
                        + " is not declared, so its values are strings");
              }
              return new Key(
                  id,
                  "all",
                  ValueType.STRING,
                  new ValueParser(ValueType.STRING, null, null, XML),
                  null);
            });
  }

  private static Object value(Datum datum) {
    try {
      return datum.key.parser.parse(datum.text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          TransferException.quote(datum.text)
              + " under the key "
              + TransferException.quote(datum.key.name)
              + " "
              + e.getMessage(),
          e);
    }
  }

  private @Nullable Object optionalId(@Nullable String text) {
    return text == null ? null : id(text);
  }

  private Object id(String text) {
    return TextIds.read(text, file.options().ids());
  }

  private @Nullable String attribute(String name) {
    return xml.getAttributeValue(null, name);
  }

  private String required(String name) {
    String value = attribute(name);
    if (value == null) {
      throw new IllegalArgumentException("<" + xml.getLocalName() + "> has no '" + name + "'");
    }
    return value;
  }

  /** Moves to the current element's next child, or else to its end. */
  private boolean nextChild() throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        target.at(skippedLines + (long) xml.getLocation().getLineNumber());
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT) {
        break;
      }
    }
    return false;
  }

  /** Reads to the end of the current element. Returns its text, or null if it holds elements. */
  private @Nullable String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean markup = false;
    for (int depth = 1; depth > 0; ) {
      switch (xml.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          markup = true;
          depth++;
        }
        case XMLStreamConstants.END_ELEMENT -> depth--;
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
            text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        case XMLStreamConstants.ENTITY_REFERENCE ->
            throw new IllegalArgumentException(
                "the entity '"
                    + xml.getLocalName()
                    + "' is from a DTD, and those are never resolved");
        default -> {}
      }
    }
    return markup ? null : text.toString();
  }
}
