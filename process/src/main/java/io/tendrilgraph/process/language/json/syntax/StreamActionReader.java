package io.tendrilgraph.process.language.json.syntax;

import io.tendrilgraph.process.language.json.value.VirtualFields;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import java.util.function.Function;
import org.apache.tinkerpop.gremlin.structure.Direction;

/** The tags of the steps that move, keep, order or mark rows. */
final class StreamActionReader {
  private static final VariantTable<Boolean> IS_DESCENDING =
      new VariantTable<Boolean>("order").unit("Asc", false).unit("Desc", true);

  private StreamActionReader() {}

  static void addTo(VariantTable<Action> steps) {
    addHops(steps);
    addFilters(steps);
    addSlices(steps);
    steps
        .add(
            "OrderBy",
            node -> new StreamAction.OrderBy(List.of(sortKey(node.several("property", "order")))))
        .add(
            "OrderByMultiple",
            node ->
                new StreamAction.OrderBy(
                    node.only("orderings")
                        .nonEmptyList(pair -> sortKey(pair.tuple("property", "order")))))
        .add("As", node -> new StreamAction.Store(node.only("name").text()))
        .add("Store", node -> new StreamAction.Store(node.only("name").text()))
        .add("Select", node -> new StreamAction.Load(node.only("name").variable(), false))
        .add("Inject", node -> new StreamAction.Load(node.only("variable").variable(), true))
        .add("Bind", node -> new StreamAction.BindAs(node.only("name").text()))
        .unit("Path", StreamAction.Plain.PATH)
        .add(
            "WithSack",
            node -> new StreamAction.SackSet(ExpressionReader.literal(node.only("initial"))))
        .add(
            "SackSet",
            node -> new StreamAction.SackSet(ExpressionReader.property(node.only("property"))))
        .add("SackAdd", node -> new StreamAction.SackAdd(node.only("property").text()))
        .unit("SackGet", StreamAction.Plain.SACK_GET)
        .unit("Fold", StreamAction.Plain.FOLD)
        .unit("Unfold", StreamAction.Plain.UNFOLD);
  }

  static boolean isDescending(JsonCursor order) {
    return IS_DESCENDING.read(order);
  }

  private static void addHops(VariantTable<Action> steps) {
    addHop(steps, "Out", Direction.OUT);
    addHop(steps, "In", Direction.IN);
    addHop(steps, "Both", Direction.BOTH);
    steps
        .unit("OutN", StreamAction.Plain.TO_TARGET)
        .unit("InN", StreamAction.Plain.TO_SOURCE)
        .unit("OtherN", StreamAction.Plain.TO_OTHER_END);
  }

  private static void addHop(VariantTable<Action> steps, String tag, Direction direction) {
    steps
        .add(tag, node -> hop(direction, node, ElementKind.VERTEX))
        .add(tag + "E", node -> hop(direction, node, ElementKind.EDGE));
  }

  private static StreamAction hop(Direction direction, JsonCursor node, ElementKind target) {
    return new StreamAction.Follow(
        direction, node.onlyOptional("label").orNull(JsonCursor::text), target);
  }

  private static void addFilters(VariantTable<Action> steps) {
    steps
        .add("Has", node -> has(node, ExpressionReader::literal))
        .add("EdgeHas", node -> has(node, ExpressionReader::input))
        .add("HasLabel", StreamActionReader::hasLabel)
        .add("EdgeHasLabel", StreamActionReader::hasLabel)
        .add(
            "HasKey",
            node -> new StreamAction.Where(new Criterion.Present(node.only("property").text())))
        .add(
            "Where",
            node -> new StreamAction.Where(CriterionReader.criterion(node.only("predicate"))))
        .unit("Dedup", StreamAction.Plain.DEDUP)
        .unit("SimplePath", StreamAction.Plain.SIMPLE_PATH)
        .add("Within", node -> new StreamAction.Within(node.only("variable").variable(), true))
        .add("Without", node -> new StreamAction.Within(node.only("variable").variable(), false));
  }

  private static StreamAction has(JsonCursor node, Function<JsonCursor, Expression> value) {
    List<JsonCursor> pair = node.several("property", "value");
    return new StreamAction.Where(
        CriterionReader.equal(ExpressionReader.property(pair.get(0)), value.apply(pair.get(1))));
  }

  private static StreamAction hasLabel(JsonCursor node) {
    return new StreamAction.Where(
        CriterionReader.equal(
            new Expression.Read(VirtualFields.LABEL),
            new Expression.Literal(node.only("label").text())));
  }

  private static void addSlices(VariantTable<Action> steps) {
    steps
        .add("Limit", node -> new StreamAction.Slice(null, plainBound(node.only("count"))))
        .add("Skip", node -> new StreamAction.Slice(plainBound(node.only("count")), null))
        .add("Range", node -> range(node, StreamActionReader::plainBound))
        .listOnly(
            "LimitBy", node -> new StreamAction.Slice(null, ExpressionReader.expression(node)))
        .listOnly("SkipBy", node -> new StreamAction.Slice(ExpressionReader.expression(node), null))
        .listOnly("RangeBy", node -> range(node, ExpressionReader::bound));
  }

  private static Expression plainBound(JsonCursor node) {
    return node.isTree() ? ExpressionReader.bound(node) : ExpressionReader.count(node);
  }

  private static StreamAction range(JsonCursor node, Function<JsonCursor, Expression> bound) {
    List<JsonCursor> ends = node.several("start", "end");
    Expression start = bound.apply(ends.get(0));
    Expression end = bound.apply(ends.get(1));
    if (start instanceof Expression.Literal first
        && first.value() instanceof Long low
        && end instanceof Expression.Literal last
        && last.value() instanceof Long high
        && low > high) {
      throw node.place().invalid("the range starts at " + low + ", after its end at " + high + ".");
    }
    return new StreamAction.Slice(start, end);
  }

  private static StreamAction.SortKey sortKey(List<JsonCursor> pair) {
    return new StreamAction.SortKey(pair.get(0).text(), isDescending(pair.get(1)));
  }
}
