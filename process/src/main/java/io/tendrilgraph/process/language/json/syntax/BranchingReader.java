package io.tendrilgraph.process.language.json.syntax;

import java.util.List;

/** The tags of the steps that hold other steps. */
final class BranchingReader {
  private static final VariantTable<Branching.Emit> EMITS =
      VariantTable.of("emit mode", Branching.Emit.class, "None", "Before", "After", "All");

  private BranchingReader() {}

  static void addTo(VariantTable<Action> steps) {
    steps
        .add("Union", node -> new Branching.Union(subs(node)))
        .add("Coalesce", node -> new Branching.Coalesce(subs(node), false))
        .add(
            "Optional",
            node -> new Branching.Coalesce(List.of(StepReader.ofSub(node.only("traversal"))), true))
        .add("Choose", BranchingReader::choose)
        .add("Repeat", node -> repeat(node.only("config")));
  }

  private static List<List<JsonStep>> subs(JsonCursor node) {
    return node.only("traversals").nonEmptyList(StepReader::ofSub);
  }

  private static Branching choose(JsonCursor node) {
    Criterion criterion = CriterionReader.criterion(node.field("condition"));
    List<JsonStep> then = StepReader.ofSub(node.field("then_traversal"));
    List<JsonStep> otherwise = node.optional("else_traversal").orNull(StepReader::ofSub);
    return new Branching.Choose(
        criterion, otherwise == null ? List.of(then) : List.of(then, otherwise));
  }

  private static Branching repeat(JsonCursor node) {
    long maxDepth = node.field("max_depth").positiveCount();
    Branching.Emit emit = EMITS.read(node.field("emit"));
    JsonCursor emitOnly = node.optional("emit_predicate");
    if (!emitOnly.isNull() && emit != Branching.Emit.AFTER) {
      throw emitOnly.place().invalid("this goes only with the emit mode \"After\".");
    }
    return new Branching.Repeat(
        StepReader.ofSub(node.field("traversal")),
        Math.min(maxDepth, node.optional("times").orElse(JsonCursor::positiveCount, maxDepth)),
        node.optional("until").orNull(CriterionReader::criterion),
        emit,
        emitOnly.orNull(CriterionReader::criterion));
  }
}
