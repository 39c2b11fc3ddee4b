package io.tendrilgraph.process.value;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.structure.RefGraph;
import java.io.Serializable;
import java.util.List;

/**
 * How the languages with tables name an element: {@code person:tobie} is the person whose id is
 * {@code "person:tobie"} or, failing that, {@code tobie}.
 */
public record Address(String label, String key) implements Serializable {
  /** The address of the element with this label and id. */
  public static Address of(String label, Object id) {
    String text = id.toString();
    boolean prefixed = text.startsWith(label) && text.startsWith(":", label.length());
    return new Address(label, prefixed ? text.substring(label.length() + 1) : text);
  }

  /** The element's cell, of the first kind that has one; else {@link Cells#VALUE}. */
  public long cell(RefGraph graph, GraphReader reader, List<ElementKind> kinds) {
    for (ElementKind kind : kinds) {
      long ref = find(graph, reader, kind);
      if (ref != GraphReader.NONE) {
        return Cells.of(kind, ref);
      }
    }
    return Cells.VALUE;
  }

  private long find(RefGraph graph, GraphReader reader, ElementKind kind) {
    int wanted = reader.nameId(label);
    if (wanted == GraphReader.UNKNOWN_NAME) {
      return GraphReader.NONE;
    }
    long ref = reader.find(kind, label + ":" + key);
    if (ref != GraphReader.NONE && reader.label(kind, ref) == wanted) {
      return ref;
    }
    return findSpelt(graph, reader, kind, wanted, key);
  }

  /**
   * The ref of the element of a label, or of any, whose id is some text or what that spells; else
   * {@link GraphReader#NONE}.
   */
  public static long findSpelt(
      RefGraph graph, GraphReader reader, ElementKind kind, int label, String id) {
    long ref = graph.resolve(reader, kind, id);
    if (ref == GraphReader.NONE || label == GraphReader.ANY || reader.label(kind, ref) == label) {
      return ref;
    }
    // Another label has the text as its id, which hides the number that it spells.
    ref =
        id.matches("0|-?[1-9][0-9]{0,17}") ? reader.find(kind, Long.valueOf(id)) : GraphReader.NONE;
    return ref != GraphReader.NONE && reader.label(kind, ref) == label ? ref : GraphReader.NONE;
  }
}
