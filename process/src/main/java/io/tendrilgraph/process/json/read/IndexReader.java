package io.tendrilgraph.process.json.read;

import io.tendrilgraph.process.json.model.Action;
import io.tendrilgraph.process.json.model.IndexAction;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import java.util.function.Function;

/** The tags of the steps that manage indexes. */
final class IndexReader {
  private static final Tags<IndexAction.Metric> METRICS =
      Tags.of("metric", IndexAction.Metric.class, "Cosine", "Euclidean", "Manhattan");

  private static final Tags<IndexAction.Spec> SPECS = new Tags<>("kind of index");

  static {
    addSpecs("Equality", IndexAction.Type.EQUALITY);
    addSpecs("Range", IndexAction.Type.RANGE);
    addSpecs("Text", IndexAction.Type.TEXT);
    addSpecs("Vector", IndexAction.Type.VECTOR);
  }

  private IndexReader() {}

  static void addTo(Tags<Action> steps) {
    steps
        .add(
            "CreateIndex",
            node ->
                new IndexAction.Create(
                    SPECS.read(node.field("spec")), node.field("if_not_exists").flag()))
        .add("DropIndex", node -> new IndexAction.Remove(SPECS.read(node.field("spec"))))
        .listOnly("CreateVectorIndexNodes", creating(IndexAction.Type.VECTOR, ElementKind.VERTEX))
        .listOnly("CreateVectorIndexEdges", creating(IndexAction.Type.VECTOR, ElementKind.EDGE))
        .listOnly("CreateTextIndexNodes", creating(IndexAction.Type.TEXT, ElementKind.VERTEX))
        .listOnly("CreateTextIndexEdges", creating(IndexAction.Type.TEXT, ElementKind.EDGE));
    for (String verb : List.of("get", "retry", "abort")) {
      steps.treeOnly(
          verb + "_index_operation",
          node -> new IndexAction.Inquire(node.field("operation_id").text()));
    }
  }

  static IndexAction.Spec spec(
      IndexAction.Type type, ElementKind kind, Node node, IndexAction.Options options) {
    return new IndexAction.Spec(
        type,
        kind,
        MutationReader.label(node),
        MutationReader.key(node.field("property")),
        options);
  }

  private static void addSpecs(String suffix, IndexAction.Type type) {
    SPECS
        .add("Node" + suffix, node -> spec(type, ElementKind.VERTEX, node))
        .add("Edge" + suffix, node -> spec(type, ElementKind.EDGE, node));
  }

  private static Function<Node, Action> creating(IndexAction.Type type, ElementKind kind) {
    return node -> new IndexAction.Create(spec(type, kind, node), true);
  }

  private static IndexAction.Spec spec(IndexAction.Type type, ElementKind kind, Node node) {
    boolean sized = type == IndexAction.Type.VECTOR && node.isTree();
    return spec(
        type,
        kind,
        node,
        new IndexAction.Options(
            kind == ElementKind.VERTEX && node.optional("unique").orElse(Node::flag, false),
            node.optional("direction").orElse(FlowReader::isDescending, false),
            node.optional("tenant_property").orNull(MutationReader::key),
            sized ? node.field("dimension").positiveCount() : 0,
            sized ? METRICS.read(node.field("metric")) : IndexAction.Metric.COSINE));
  }
}
