package io.tendrilgraph.process.language.surrealql.translate.recursion;

import io.tendrilgraph.process.language.Translation;
import io.tendrilgraph.process.language.surrealql.runtime.Formula;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.DestructurePart;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.Idiom;
import io.tendrilgraph.process.language.surrealql.syntax.DepthRange;
import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.None;
import io.tendrilgraph.process.language.surrealql.value.Records;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.RowsOf;
import io.tendrilgraph.process.plan.loop.RouteSlot;
import io.tendrilgraph.process.plan.loop.SearchOrder;
import io.tendrilgraph.process.plan.loop.Steps;
import io.tendrilgraph.process.plan.loop.Unique;
import io.tendrilgraph.process.plan.loop.Walk;
import io.tendrilgraph.process.plan.stage.Unnest;
import io.tendrilgraph.process.value.HeapSize;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Translates a recursion that returns a tree. A depth-first walk visits a node for each object, and
 * the tree is then built from the leaves up.
 */
public final class TreeRecursion {
  /** Compared by identity. */
  private static final class Node {
    private final @Nullable Object value;
    private final int level;

    /** A counter, shared by all the tree's nodes, of the bytes that they hold. */
    private final long[] bytes;

    private @Nullable Map<String, @Nullable Object> fields;

    /** The step's result, with a node in the place of each value that is a level of its own. */
    private @Nullable Object below;

    private @Nullable Object built;

    Node(@Nullable Object value, int level, long[] bytes) {
      this.value = value;
      this.level = level;
      this.bytes = bytes;
    }
  }

  private TreeRecursion() {}

  /**
   * The tree of the current row, or of each of its items.
   *
   * @param shape destructures the current row, with the step's result under {@code key}
   */
  public static Expr of(Expr shape, String key, DepthRange depths, Translation translation) {
    Expr value = new Formula("value", (records, values) -> node(values[0]).value, Current.INSTANCE);
    Expr children =
        new Formula(
            "children[" + depths + "]",
            (records, values) -> expand(node(values[0]), values[1], key, depths, records),
            Current.INSTANCE,
            new Idiom(value, List.of(new DestructurePart(shape))));
    Walk walk =
        new Walk(
            new Steps.Results(Plan.of(new Unnest(children))),
            0,
            Walk.UNBOUNDED,
            Unique.NONE,
            Unique.NONE,
            SearchOrder.DEPTH_FIRST,
            null,
            new RouteSlot(translation.slot("route")));
    Expr roots = new Formula("roots", (records, values) -> roots(values[0]), Current.INSTANCE);
    return new Formula(
        "tree",
        (records, values) -> build(values[0], Data.items(values[1]), key, depths),
        Current.INSTANCE,
        RowsOf.asRefs(List.of(new Unnest(roots), walk)));
  }

  private static Node node(@Nullable Object row) {
    return (Node) Objects.requireNonNull(row);
  }

  private static List<?> roots(@Nullable Object start) {
    long[] bytes = {0};
    return Data.map(Data.items(DeadEnds.cleaned(start)), each -> new Node(each, 1, bytes));
  }

  private static List<?> expand(
      Node node, @Nullable Object shaped, String key, DepthRange depths, Records records) {
    if (!(shaped instanceof Map<?, ?> object)) {
      return List.of();
    }
    node.bytes[0] += HeapSize.asItem(object);
    records.requireRoom(node.bytes[0]);
    node.fields = Data.copy(object);
    node.below = DeadEnds.cleaned(object.get(key));
    if (DeadEnds.is(node.below)) {
      return List.of();
    }
    if (node.level == depths.max()) {
      if (depths.open()) {
        throw depths.exceeded();
      }
      return List.of();
    }
    List<?> children =
        Data.map(Data.items(node.below), each -> new Node(each, node.level + 1, node.bytes));
    node.below = node.below instanceof List ? children : children.get(0);
    return children;
  }

  private static @Nullable Object build(
      @Nullable Object start, List<?> visited, String key, DepthRange depths) {
    List<@Nullable Object> roots = new ArrayList<>();
    for (int i = visited.size() - 1; i >= 0; i--) {
      Node node = node(visited.get(i));
      node.built = build(node, key, depths);
      if (node.level == 1) {
        roots.add(node.built);
      }
    }
    Collections.reverse(roots);
    return start instanceof List ? DeadEnds.cleaned(roots) : roots.get(0);
  }

  private static @Nullable Object build(Node node, String key, DepthRange depths) {
    if (node.fields == null) {
      // A dangling link or a scalar is no level, and stays as it is where a branch may end.
      return node.level > depths.min() ? node.value : None.NONE;
    }
    Data.Change built = each -> each instanceof Node child ? child.built : each;
    Object below =
        node.below instanceof List<?> children
            ? DeadEnds.cleaned(Data.map(children, built))
            : built.of(node.below);
    node.fields.put(key, below);
    return node.level < depths.min() && DeadEnds.is(below) ? None.NONE : node.fields;
  }
}
