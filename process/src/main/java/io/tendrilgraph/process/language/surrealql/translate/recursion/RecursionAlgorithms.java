package io.tendrilgraph.process.language.surrealql.translate.recursion;

import io.tendrilgraph.process.language.Translation;
import io.tendrilgraph.process.language.surrealql.runtime.Formula;
import io.tendrilgraph.process.language.surrealql.runtime.GuardedFastPath;
import io.tendrilgraph.process.language.surrealql.runtime.LazyExpr;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.ArrowChain;
import io.tendrilgraph.process.language.surrealql.syntax.DepthRange;
import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.Infix;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Case;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.DepthReached;
import io.tendrilgraph.process.plan.expr.Exists;
import io.tendrilgraph.process.plan.expr.IsKind;
import io.tendrilgraph.process.plan.expr.IsTrue;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.expr.RowsOf;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.expr.Truth;
import io.tendrilgraph.process.plan.loop.RouteSlot;
import io.tendrilgraph.process.plan.loop.SearchOrder;
import io.tendrilgraph.process.plan.loop.ShortestPath;
import io.tendrilgraph.process.plan.loop.Steps;
import io.tendrilgraph.process.plan.loop.Unique;
import io.tendrilgraph.process.plan.loop.Walk;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Subqueries;
import io.tendrilgraph.process.plan.stage.Unnest;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** {@code +path}, {@code +collect} and {@code +shortest}, each from the current row. */
public record RecursionAlgorithms(
    RecursionStep step, DepthRange depths, boolean inclusive, Translation translation) {
  private static final Condition ON_VERTEX = new IsKind(ElementKind.VERTEX);

  /** Each walk that ends, shortest first. */
  public Expr paths() {
    Expr walks = alongEdgesIfItCan(this::paths);
    return new Formula("byLength", (records, values) -> byLength(Data.items(values[0])), walks);
  }

  private Expr paths(Steps steps) {
    RouteSlot route = route();
    // Depth first, a cycle meets the limit before the walks have multiplied.
    Walk walk =
        walk(
            steps,
            Math.max(Math.min(depths.min(), depths.max() + 1) - 1, inclusive ? 0 : 1),
            Unique.NONE,
            SearchOrder.DEPTH_FIRST,
            route);
    long max = depths.max();
    Condition atMax =
        new IsTrue(
            new Formula(
                "atMaximum", (records, values) -> Objects.equals(values[0], max), route.depth()));
    return RowsOf.asRefs(
        List.of(
            starts(),
            walk,
            new Filter(
                Junction.anyOf(
                    List.of(
                        atMax,
                        new Not(
                            Data.truthy(
                                new LazyExpr("goesOn", new Truth(new Exists(steps.plain())))))))),
            new Project(places(route))));
  }

  private static List<?> byLength(List<?> walks) {
    List<?> sorted = new ArrayList<>(walks);
    sorted.sort(Comparator.comparingInt(walk -> Data.items(walk).size()));
    return sorted;
  }

  /** Each distinct value that is reached, nearest first. */
  public Expr collect() {
    Steps.Edges edges = step.hops() == null ? null : step.hops().asStep();
    // An array is one start here: its items are all equally near.
    Expr general =
        new Formula(
            "distinct",
            (records, values) -> records.distinct(Data.items(values[0])),
            collect(results(true)));
    Expr all = edges == null ? general : new GuardedFastPath(ON_VERTEX, collect(edges), general);
    if (inclusive) {
      all =
          new Formula(
              "fromStart",
              (records, values) ->
                  records.distinct(
                      Data.flatten(
                          List.of(DeadEnds.places(values[0], records), Data.items(values[1])))),
              Current.INSTANCE,
              all);
    }
    int needed = Math.min(depths.min() - 1, depths.max());
    if (needed == 0) {
      return all;
    }
    Expr level = LevelRecursion.of(step, new DepthRange(needed, needed, false, depths.at()), true);
    Condition deepEnough =
        new IsTrue(
            new Formula(
                "goesOn",
                (records, values) -> !DeadEnds.is(values[0]),
                new LazyExpr("level" + needed, level)));
    return new Case(List.of(deepEnough), List.of(all), new Constant(List.of()));
  }

  private Expr collect(Steps steps) {
    return RowsOf.asRefs(
        Plan.of(walk(steps, 1, Unique.GLOBAL_BUT_START, SearchOrder.BREADTH_FIRST, route())));
  }

  /**
   * The first walk to reach a target.
   *
   * @param target holds the record id, {@linkplain Records#located located}
   */
  public Expr shortest(Slot target) {
    Expr general = shortest(results(false), target);
    ArrowChain hops = step.hops();
    Steps.Edges edges = hops == null ? null : hops.asStep();
    if (edges != null) {
      return new GuardedFastPath(ON_VERTEX, shortest(edges, target), general);
    }
    edges = hops == null ? null : hops.asStepToOthers();
    Condition elsewhere =
        new Not(
            Data.truthy(
                Infix.call(Current.INSTANCE, Infix.EQUAL, new SlotRef(target), depths.at())));
    return edges == null
        ? general
        : new GuardedFastPath(
            Junction.allOf(List.of(ON_VERTEX, elsewhere)), shortest(edges, target), general);
  }

  private Expr shortest(Steps steps, Slot target) {
    RouteSlot route = route();
    Expr found =
        RowsOf.asRefs(
            List.of(
                starts(),
                new ShortestPath(
                    steps,
                    new SlotRef(target),
                    depths.max(),
                    /* leavesStart= */ true,
                    null,
                    null,
                    route),
                new Project(places(route))));
    if (depths.open()) {
      // With no route, a second search tells a graph that has ended from one that goes on.
      Expr search =
          Subqueries.count(
              Plan.of(
                  starts(),
                  walk(steps, 1, Unique.GLOBAL_BUT_START, SearchOrder.BREADTH_FIRST, route())));
      found =
          Infix.call(
              found,
              Infix.OR,
              new Formula(
                  "none", (records, values) -> List.of(), new LazyExpr("checkLimit", search)),
              depths.at());
    }
    int least = depths.min() + (inclusive ? 1 : 0);
    return new Formula(
        "first",
        (records, values) -> {
          List<?> walks = byLength(Data.items(values[0]));
          return walks.isEmpty() || Data.items(walks.get(0)).size() < least
              ? List.of()
              : walks.get(0);
        },
        found);
  }

  private Expr alongEdgesIfItCan(Function<Steps, Expr> algorithm) {
    Steps.Edges edges = step.hops() == null ? null : step.hops().asStep();
    Expr general = algorithm.apply(results(false));
    return edges == null
        ? general
        : new GuardedFastPath(ON_VERTEX, algorithm.apply(edges), general);
  }

  /**
   * @param asLevel whether a result is cleaned as a level is. Otherwise one that equals the place
   *     it came from is a dead end
   */
  private Steps results(boolean asLevel) {
    Formula.Body places =
        asLevel
            ? (records, values) -> DeadEnds.places(DeadEnds.cleaned(values[1]), records)
            : (records, values) ->
                !(values[1] instanceof List) && records.areEqual(values[0], values[1])
                    ? List.of()
                    : DeadEnds.places(values[1], records);
    return new Steps.Results(
        Plan.of(new Unnest(new Formula("places", places, Current.INSTANCE, step.expr()))));
  }

  private Walk walk(Steps steps, int min, Unique vertices, SearchOrder order, RouteSlot route) {
    DepthRange bounds = depths;
    Condition limit =
        Junction.allOf(
            List.of(
                new DepthReached(bounds.max()),
                new IsTrue(
                    new Formula(
                        "tooDeep",
                        (records, values) -> {
                          throw bounds.exceeded();
                        }))));
    return new Walk(
        steps,
        min,
        bounds.open() ? Walk.UNBOUNDED : bounds.max(),
        vertices,
        Unique.NONE,
        order,
        bounds.open() ? limit : null,
        route);
  }

  private static Stage starts() {
    return new Unnest(
        new Formula(
            "starts", (records, values) -> DeadEnds.places(values[0], records), Current.INSTANCE));
  }

  private Expr places(RouteSlot route) {
    return inclusive
        ? route.vertices()
        : new Formula(
            "afterStart",
            (records, values) -> Data.items(values[0]).subList(1, Data.items(values[0]).size()),
            route.vertices());
  }

  private RouteSlot route() {
    return new RouteSlot(translation.slot("route"));
  }
}
