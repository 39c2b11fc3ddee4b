package io.tendrilgraph.process.language.json.syntax;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.function.Statistic;
import io.tendrilgraph.process.language.json.value.Grouping;
import io.tendrilgraph.process.value.Excerpt;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The tags of the steps that turn rows into values. */
final class TerminalReader {
  private static final VariantTable<Statistic> STATISTICS =
      VariantTable.of("function", Statistic.class, "Count", "Sum", "Min", "Max", "Mean");

  private static final VariantTable<Optional<String>> TARGETS =
      new VariantTable<Optional<String>>("target")
          .unit("Current", Optional.empty())
          .add("Binding", node -> Optional.of(node.text()));

  private static final VariantTable<Projection> TREE_ITEMS =
      new VariantTable<Projection>("projection")
          .treeOnly("property", TerminalReader::renamed)
          .treeOnly("expr", TerminalReader::evaluated);

  private static final VariantTable<Function<JsonCursor, Projection>> BINDING_ITEMS =
      new VariantTable<Function<JsonCursor, Projection>>("projection")
          .unit("Property", node -> new Projection.Copied(alias(node), lookup(node)))
          .unit(
              "Coalesce",
              node ->
                  new Projection.FirstOf(
                      alias(node), node.field("refs").nonEmptyList(TerminalReader::lookup)));

  private TerminalReader() {}

  static void addTo(VariantTable<Action> steps) {
    steps
        .unit("Count", Terminal.Plain.COUNT)
        .unit("Exists", Terminal.Plain.EXISTS)
        .unit("Id", Terminal.Plain.ID)
        .unit("Label", Terminal.Plain.LABEL)
        .unit("EdgeProperties", Terminal.Plain.EDGE_PROPERTIES)
        .add("ValueMap", node -> valueMap(node.onlyOptional("properties")))
        .add(
            "Values",
            node ->
                project(node.only("properties"), TerminalReader::named, Terminal.Keep.NOT_EMPTY))
        .add(
            "Project",
            node -> project(node.only("projections"), TerminalReader::item, Terminal.Keep.ALL))
        .add("ProjectBindings", TerminalReader::projectBindings)
        .add("Group", node -> group(node.only("property"), true))
        .add("GroupCount", node -> group(node.only("property"), false))
        .add("AggregateBy", node -> aggregate(node.several("function", "property")));
  }

  private static Terminal valueMap(JsonCursor names) {
    return names.isNull()
        ? Terminal.Plain.ALL_PROPERTIES
        : project(names, TerminalReader::named, Terminal.Keep.ALL);
  }

  private static Terminal projectBindings(JsonCursor node) {
    return project(
        node.field("projections"),
        TerminalReader::bindingItem,
        node.optional("distinct").orElse(JsonCursor::flag, false)
            ? Terminal.Keep.DISTINCT
            : Terminal.Keep.ALL);
  }

  private static Terminal project(
      JsonCursor items, Function<JsonCursor, Projection> item, Terminal.Keep keep) {
    Set<String> aliases = new HashSet<>();
    return new Terminal.Project(
        items.list(
            node -> {
              Projection column = item.apply(node);
              if (!aliases.add(column.alias())) {
                throw namedTwice(node, column.alias());
              }
              return column;
            }),
        keep);
  }

  private static Projection named(JsonCursor name) {
    return new Projection.Copied(name.text(), new Projection.Lookup(null, name.text()));
  }

  private static Projection item(JsonCursor node) {
    if (node.isTree()) {
      return TREE_ITEMS.read(node);
    }
    return node.optional("expr").isNull() ? renamed(node) : evaluated(node);
  }

  private static Projection renamed(JsonCursor node) {
    return new Projection.Copied(
        alias(node), new Projection.Lookup(null, node.field("source").text()));
  }

  private static Projection evaluated(JsonCursor node) {
    return new Projection.Evaluated(alias(node), ExpressionReader.expression(node.field("expr")));
  }

  private static Projection bindingItem(JsonCursor node) {
    return node.isTree()
        ? BINDING_ITEMS.read(node).apply(BINDING_ITEMS.payloadOf(node))
        : BINDING_ITEMS.read(node.field("kind")).apply(node);
  }

  private static Projection.Lookup lookup(JsonCursor node) {
    return new Projection.Lookup(
        TARGETS.read(node.field("target")).orElse(null), node.field("source").text());
  }

  private static String alias(JsonCursor node) {
    return node.field("alias").text();
  }

  private static Terminal group(JsonCursor name, boolean withIds) {
    String property = name.text();
    if (property.equals(Grouping.COUNT) || (withIds && property.equals(Grouping.IDS))) {
      throw namedTwice(name, property);
    }
    return new Terminal.Group(property, withIds);
  }

  private static Terminal aggregate(List<JsonCursor> pair) {
    return new Terminal.Aggregate(STATISTICS.read(pair.get(0)), pair.get(1).text());
  }

  private static QueryException namedTwice(JsonCursor node, String key) {
    return node.place().invalid("the result would have the key " + Excerpt.of(key) + " twice.");
  }
}
