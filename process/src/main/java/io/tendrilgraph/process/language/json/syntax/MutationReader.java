package io.tendrilgraph.process.language.json.syntax;

import io.tendrilgraph.process.value.Excerpt;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.structure.Graph;

/** The tags of the steps that write. */
final class MutationReader {
  private MutationReader() {}

  static void addTo(VariantTable<Action> steps) {
    steps
        .add("AddN", node -> new Mutation.AddNode(label(node), properties(node)))
        .add(
            "AddE",
            node ->
                new Mutation.AddEdges(
                    label(node), LiteralReader.nodes(node.field("to")), properties(node)))
        .add("SetProperty", node -> assignment(node.several("name", "value")))
        .add("RemoveProperty", node -> new Mutation.Assign(key(node.only("name")), null))
        .unit("Drop", Mutation.Delete.INSTANCE)
        .add(
            "DropEdge",
            node -> new Mutation.DeleteEdgesTo(LiteralReader.nodes(node.only("to")), null))
        .add(
            "DropEdgeLabeled",
            node ->
                new Mutation.DeleteEdgesTo(
                    LiteralReader.nodes(node.field("to")), node.field("label").text()))
        .add(
            "DropEdgeById",
            node -> new Mutation.DeleteEdges(LiteralReader.edges(node.only("edges"))));
  }

  /** The label in an object, which must be one that can be stored. */
  static String label(JsonCursor node) {
    return storable(node.field("label"));
  }

  /** The name of a property that can be stored. */
  static String key(JsonCursor node) {
    if (node.text().startsWith("$")) {
      throw node.place()
          .invalid(
              Excerpt.of(node.text()) + " cannot be stored: names that start with $ are virtual.");
    }
    return storable(node);
  }

  private static String storable(JsonCursor node) {
    if (node.text().isEmpty() || Graph.Hidden.isHidden(node.text())) {
      throw node.place().invalid("a name may not be empty or start with ~.");
    }
    return node.text();
  }

  private static Mutation assignment(List<JsonCursor> pair) {
    return new Mutation.Assign(key(pair.get(0)), ExpressionReader.input(pair.get(1)));
  }

  private static Map<String, Expression> properties(JsonCursor node) {
    Map<String, Expression> properties = new LinkedHashMap<>();
    for (List<JsonCursor> pair :
        node.field("properties").list(each -> each.tuple("name", "input"))) {
      properties.put(key(pair.get(0)), ExpressionReader.input(pair.get(1)));
    }
    return properties;
  }
}
