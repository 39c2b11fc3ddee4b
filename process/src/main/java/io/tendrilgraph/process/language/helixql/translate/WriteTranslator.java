package io.tendrilgraph.process.language.helixql.translate;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.helixql.runtime.ElementById;
import io.tendrilgraph.process.language.helixql.runtime.Field;
import io.tendrilgraph.process.language.helixql.syntax.Chain;
import io.tendrilgraph.process.language.helixql.syntax.Start;
import io.tendrilgraph.process.language.helixql.syntax.Step;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.ShortCircuit;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.stage.AddEdge;
import io.tendrilgraph.process.plan.stage.AddVertex;
import io.tendrilgraph.process.plan.stage.AssertRowCount;
import io.tendrilgraph.process.plan.stage.Assign;
import io.tendrilgraph.process.plan.stage.Drop;
import io.tendrilgraph.process.plan.stage.NewIds;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.SetProperty;
import io.tendrilgraph.process.plan.stage.Unnest;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * Turns {@code AddN}, {@code AddE}, {@code UPDATE} and {@code DROP} into the engine's write stages.
 */
record WriteTranslator(ChainContext context) {
  ChainResult addNode(Start.AddNode node, Position at) {
    begin("AddN", at);
    List<Expr> values = values(context, ElementKind.VERTEX, node.fields());
    return new ChainResult.Many(ElementKind.VERTEX)
        .add(
            new AddVertex(
                node.label(), List.copyOf(node.fields().keySet()), values, NewIds.UUID_TEXT))
        .only();
  }

  ChainResult addLink(Start.AddLink link, Position at) {
    begin("AddE", at);
    ChainResult from = end(link.from());
    ChainResult to = end(link.to());
    Slot source = context.translation().slot("from");
    Slot targets = context.translation().slot("to");
    ChainResult.Many edges =
        new ChainResult.Many(ElementKind.EDGE).add(new Assign(targets, to.many().raw()));
    edges
        .add(new Unnest(from.many().raw()))
        .add(new Assign(source, Current.INSTANCE))
        .add(new Unnest(new SlotRef(targets)));
    List<Expr> values = values(context, ElementKind.EDGE, link.fields());
    edges.add(
        new AddEdge(
            link.label(),
            new SlotRef(source),
            Current.INSTANCE,
            List.copyOf(link.fields().keySet()),
            values,
            NewIds.UUID_TEXT));
    if (from instanceof ChainResult.Many || to instanceof ChainResult.Many) {
      return edges;
    }
    return edges
        .add(
            new AssertRowCount(
                1, 1, "Not found: an end of the new edge has been dropped (" + at + ")."))
        .only();
  }

  /** Every value is computed before any is set. */
  ChainResult update(ChainResult result, Step.Update update) {
    begin("UPDATE", update.at());
    ElementKind kind = kindOf(result, "UPDATE", update.at());
    ChainResult.Many rows = result.many();
    Iterator<Expr> values = values(context.forEachOf(rows), kind, update.fields()).iterator();
    List<Stage> sets = new ArrayList<>();
    for (String key : update.fields().keySet()) {
      Slot slot = context.translation().slot(key);
      rows.add(new Assign(slot, values.next()));
      sets.add(new SetProperty(key, new SlotRef(slot)));
    }
    sets.forEach(rows::add);
    return result instanceof ChainResult.One ? rows.only() : rows;
  }

  /** An expression that drops the elements as it is evaluated. */
  Expr drop(ChainResult result, Position at) {
    begin("DROP", at);
    kindOf(result, "DROP", at);
    return result.many().add(Drop.INSTANCE).only().raw();
  }

  private void begin(String word, Position at) {
    if (context.role() != ChainContext.Role.WHOLE) {
      throw at.unsupported(word + " inside another expression");
    }
    context.translation().noteWrite();
  }

  /** The vertices that a chain gives, directly or by their ids. */
  private ChainResult end(Chain chain) {
    ChainResult result = context.part(chain);
    if (result.kind() == ElementKind.EDGE) {
      throw chain.at().invalid("The ends of an edge must be nodes or their ids, not edges");
    }
    if (result.kind() != null) {
      return result;
    }
    if (result instanceof ChainResult.One one
        && !(one.raw() instanceof Constant constant && constant.constant() instanceof List)) {
      return new ChainResult.One(
          ElementKind.VERTEX, new ElementById(ElementKind.VERTEX, null, one.raw(), chain.at()));
    }
    return result
        .many()
        .add(
            new Project(new ElementById(ElementKind.VERTEX, null, Current.INSTANCE, chain.at())),
            ElementKind.VERTEX);
  }

  private static List<Expr> values(
      ChainContext context, ElementKind kind, Map<String, Chain> fields) {
    List<Expr> values = new ArrayList<>();
    fields.forEach(
        (name, chain) -> {
          if (Field.isBuiltIn(kind, name)) {
            throw chain.at().invalid("The field " + Excerpt.of(name) + " cannot be written");
          }
          values.add(ShortCircuit.orNull(context.part(chain).value()));
        });
    return values;
  }

  private static ElementKind kindOf(ChainResult result, String word, Position at) {
    ElementKind kind = result.kind();
    if (kind == null) {
      throw at.invalid(word + " needs nodes or edges, not values");
    }
    return kind;
  }
}
