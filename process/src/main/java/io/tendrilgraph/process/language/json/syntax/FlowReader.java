package io.tendrilgraph.process.language.json.syntax;

import io.tendrilgraph.process.language.json.value.Field;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import java.util.function.Function;
import org.apache.tinkerpop.gremlin.structure.Direction;

/** The tags of the steps that move, keep, order or mark rows. */
final class FlowReader {
  private static final Tags<Boolean> IS_DESCENDING =
      new Tags<Boolean>("order").unit("Asc", false).unit("Desc", true);

  private FlowReader() {}

  static void addTo(Tags<Action> steps) {
    addHops(steps);
    addFilters(steps);
    addSlices(steps);
    steps
        .add(
            "OrderBy",
            node -> new Flow.OrderBy(List.of(sortKey(node.several("property", "order")))))
        .add(
            "OrderByMultiple",
            node ->
                new Flow.OrderBy(
                    node.only("orderings")
                        .nonEmptyList(pair -> sortKey(pair.tuple("property", "order")))))
        .add("As", node -> new Flow.Store(node.only("name").text()))
        .add("Store", node -> new Flow.Store(node.only("name").text()))
        .add("Select", node -> new Flow.Load(node.only("name").variable(), false))
        .add("Inject", node -> new Flow.Load(node.only("variable").variable(), true))
        .add("Bind", node -> new Flow.BindAs(node.only("name").text()))
        .unit("Path", Flow.Plain.PATH)
        .add("WithSack", node -> new Flow.SackSet(ExpressionReader.literal(node.only("initial"))))
        .add("SackSet", node -> new Flow.SackSet(ExpressionReader.property(node.only("property"))))
        .add("SackAdd", node -> new Flow.SackAdd(node.only("property").text()))
        .unit("SackGet", Flow.Plain.SACK_GET)
        .unit("Fold", Flow.Plain.FOLD)
        .unit("Unfold", Flow.Plain.UNFOLD);
  }

  static boolean isDescending(Node order) {
    return IS_DESCENDING.read(order);
  }

  private static void addHops(Tags<Action> steps) {
    addHop(steps, "Out", Direction.OUT);
    addHop(steps, "In", Direction.IN);
    addHop(steps, "Both", Direction.BOTH);
    steps
        .unit("OutN", Flow.Plain.TO_TARGET)
        .unit("InN", Flow.Plain.TO_SOURCE)
        .unit("OtherN", Flow.Plain.TO_OTHER_END);
  }

  private static void addHop(Tags<Action> steps, String tag, Direction direction) {
    steps
        .add(tag, node -> hop(direction, node, ElementKind.VERTEX))
        .add(tag + "E", node -> hop(direction, node, ElementKind.EDGE));
  }

  private static Flow hop(Direction direction, Node node, ElementKind target) {
    return new Flow.Follow(direction, node.onlyOptional("label").orNull(Node::text), target);
  }

  private static void addFilters(Tags<Action> steps) {
    steps
        .add("Has", node -> has(node, ExpressionReader::literal))
        .add("EdgeHas", node -> has(node, ExpressionReader::input))
        .add("HasLabel", FlowReader::hasLabel)
        .add("EdgeHasLabel", FlowReader::hasLabel)
        .add("HasKey", node -> new Flow.Where(new Criterion.Present(node.only("property").text())))
        .add("Where", node -> new Flow.Where(CriterionReader.criterion(node.only("predicate"))))
        .unit("Dedup", Flow.Plain.DEDUP)
        .unit("SimplePath", Flow.Plain.SIMPLE_PATH)
        .add("Within", node -> new Flow.Within(node.only("variable").variable(), true))
        .add("Without", node -> new Flow.Within(node.only("variable").variable(), false));
  }

  private static Flow has(Node node, Function<Node, Expression> value) {
    List<Node> pair = node.several("property", "value");
    return new Flow.Where(
        CriterionReader.equal(ExpressionReader.property(pair.get(0)), value.apply(pair.get(1))));
  }

  private static Flow hasLabel(Node node) {
    return new Flow.Where(
        CriterionReader.equal(
            new Expression.Read(Field.LABEL), new Expression.Literal(node.only("label").text())));
  }

  private static void addSlices(Tags<Action> steps) {
    steps
        .add("Limit", node -> new Flow.Slice(null, plainBound(node.only("count"))))
        .add("Skip", node -> new Flow.Slice(plainBound(node.only("count")), null))
        .add("Range", node -> range(node, FlowReader::plainBound))
        .listOnly("LimitBy", node -> new Flow.Slice(null, ExpressionReader.expression(node)))
        .listOnly("SkipBy", node -> new Flow.Slice(ExpressionReader.expression(node), null))
        .listOnly("RangeBy", node -> range(node, ExpressionReader::bound));
  }

  private static Expression plainBound(Node node) {
    return node.isTree() ? ExpressionReader.bound(node) : ExpressionReader.count(node);
  }

  private static Flow range(Node node, Function<Node, Expression> bound) {
    List<Node> ends = node.several("start", "end");
    Expression start = bound.apply(ends.get(0));
    Expression end = bound.apply(ends.get(1));
    if (start instanceof Expression.Literal first
        && first.value() instanceof Long low
        && end instanceof Expression.Literal last
        && last.value() instanceof Long high
        && low > high) {
      throw node.place().invalid("the range starts at " + low + ", after its end at " + high + ".");
    }
    return new Flow.Slice(start, end);
  }

  private static Flow.SortKey sortKey(List<Node> pair) {
    return new Flow.SortKey(pair.get(0).text(), isDescending(pair.get(1)));
  }
}
