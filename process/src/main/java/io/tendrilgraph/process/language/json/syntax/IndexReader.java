package io.tendrilgraph.process.language.json.syntax;

import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.catalog.IndexKind;
import io.tendrilgraph.store.catalog.Metric;
import io.tendrilgraph.store.catalog.SearchOptions;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import java.util.function.Function;

/** The tags of the steps that manage indexes. */
final class IndexReader {
  private static final VariantTable<Metric> METRICS =
      VariantTable.of("metric", Metric.class, "Cosine", "Euclidean", "Manhattan");

  private static final VariantTable<IndexDefinition> SPECS = new VariantTable<>("kind of index");

  static {
    addSpecs("Equality", IndexKind.EQUALITY);
    addSpecs("Range", IndexKind.RANGE);
    addSpecs("Text", IndexKind.TEXT);
    addSpecs("Vector", IndexKind.VECTOR);
  }

  private IndexReader() {}

  static void addTo(VariantTable<Action> steps) {
    steps
        .add(
            "CreateIndex",
            node ->
                new IndexAction.Create(
                    SPECS.read(node.field("spec")), node.field("if_not_exists").flag()))
        .add("DropIndex", node -> new IndexAction.Remove(SPECS.read(node.field("spec"))))
        .listOnly("CreateVectorIndexNodes", creating(IndexKind.VECTOR, ElementKind.VERTEX))
        .listOnly("CreateVectorIndexEdges", creating(IndexKind.VECTOR, ElementKind.EDGE))
        .listOnly("CreateTextIndexNodes", creating(IndexKind.TEXT, ElementKind.VERTEX))
        .listOnly("CreateTextIndexEdges", creating(IndexKind.TEXT, ElementKind.EDGE));
    for (String verb : List.of("get", "retry", "abort")) {
      steps.treeOnly(
          verb + "_index_operation",
          node -> new IndexAction.Inquire(node.field("operation_id").text()));
    }
  }

  /** The index that a node names, with no settings. */
  static IndexDefinition named(IndexKind type, ElementKind kind, JsonCursor node) {
    return new IndexDefinition(
        kind, MutationReader.label(node), MutationReader.key(node.field("property")), type, false);
  }

  private static void addSpecs(String suffix, IndexKind type) {
    SPECS
        .add("Node" + suffix, node -> spec(type, ElementKind.VERTEX, node))
        .add("Edge" + suffix, node -> spec(type, ElementKind.EDGE, node));
  }

  private static Function<JsonCursor, Action> creating(IndexKind type, ElementKind kind) {
    return node -> new IndexAction.Create(spec(type, kind, node), true);
  }

  private static IndexDefinition spec(IndexKind type, ElementKind kind, JsonCursor node) {
    IndexDefinition index = named(type, kind, node);
    return switch (type) {
      case EQUALITY ->
          kind == ElementKind.VERTEX && node.optional("unique").orElse(JsonCursor::flag, false)
              ? index.asUnique()
              : index;
      case RANGE -> {
        // One index serves both directions, so the field need only be valid.
        node.optional("direction").orElse(StreamActionReader::isDescending, false);
        yield index;
      }
      case TEXT, VECTOR ->
          new IndexDefinition(kind, index.label(), index.key(), type, false, options(type, node));
    };
  }

  private static SearchOptions options(IndexKind type, JsonCursor node) {
    String tenant = node.optional("tenant_property").orNull(MutationReader::key);
    if (type != IndexKind.VECTOR || !node.isTree()) {
      return new SearchOptions(tenant, 0, Metric.COSINE);
    }
    JsonCursor dimension = node.field("dimension");
    if (dimension.positiveCount() > SearchOptions.MAX_DIMENSION) {
      throw dimension
          .place()
          .invalid("the dimension may be " + SearchOptions.MAX_DIMENSION + " at most.");
    }
    return new SearchOptions(
        tenant, (int) dimension.positiveCount(), METRICS.read(node.field("metric")));
  }
}
