package io.tendrilgraph.process.language.json.syntax;

import io.tendrilgraph.store.catalog.IndexKind;
import io.tendrilgraph.store.read.ElementKind;
import org.apache.tinkerpop.gremlin.structure.Direction;

/** The tags of the steps that find their own rows. */
final class SourceReader {
  private static final VariantTable<Direction> DIRECTIONS =
      VariantTable.of("direction", Direction.class, "Out", "In", "Both");

  private SourceReader() {}

  static void addTo(VariantTable<Action> steps) {
    steps
        .add(
            "N",
            "nodes",
            node ->
                new Source.Named(ElementKind.VERTEX, LiteralReader.nodes(node.only("reference"))))
        .add(
            "E",
            "edges",
            node -> new Source.Named(ElementKind.EDGE, LiteralReader.edges(node.only("reference"))))
        .add("NWhere", "nodes_where", node -> matching(ElementKind.VERTEX, node))
        .add("EWhere", "edges_where", node -> matching(ElementKind.EDGE, node))
        .treeOnly("shortest_path", SourceReader::shortestPath);
    addSearch(steps, "VectorSearchNodes", IndexKind.VECTOR, ElementKind.VERTEX);
    addSearch(steps, "VectorSearchEdges", IndexKind.VECTOR, ElementKind.EDGE);
    addSearch(steps, "TextSearchNodes", IndexKind.TEXT, ElementKind.VERTEX);
    addSearch(steps, "TextSearchEdges", IndexKind.TEXT, ElementKind.EDGE);
  }

  private static Source matching(ElementKind kind, JsonCursor node) {
    return new Source.Matching(kind, CriterionReader.criterion(node.only("predicate")));
  }

  private static void addSearch(
      VariantTable<Action> steps, String tag, IndexKind type, ElementKind kind) {
    steps
        .add(tag, node -> search(type, kind, node, false))
        .treeOnly(VariantTable.snakeCase(tag) + "_within", node -> search(type, kind, node, true));
  }

  private static Source search(
      IndexKind type, ElementKind kind, JsonCursor node, boolean amongInput) {
    return new Source.Search(
        IndexReader.named(type, kind, node),
        ExpressionReader.input(
            node.field(type == IndexKind.VECTOR ? "query_vector" : "query_text")),
        ExpressionReader.bound(node.field("k")),
        node.optional("tenant_value").orNull(ExpressionReader::input),
        amongInput);
  }

  private static Source shortestPath(JsonCursor node) {
    return new Source.ShortestPath(
        LiteralReader.nodes(node.field("source")),
        LiteralReader.nodes(node.field("target")),
        node.optional("label").orNull(JsonCursor::text),
        DIRECTIONS.read(node.field("direction")),
        node.field("max_depth").positiveCount());
  }
}
