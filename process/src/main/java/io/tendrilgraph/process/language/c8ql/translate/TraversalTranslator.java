package io.tendrilgraph.process.language.c8ql.translate;

import io.tendrilgraph.process.language.c8ql.runtime.StartVertex;
import io.tendrilgraph.process.language.c8ql.syntax.Name;
import io.tendrilgraph.process.language.c8ql.syntax.Statement;
import io.tendrilgraph.process.language.c8ql.syntax.Term;
import io.tendrilgraph.process.language.c8ql.value.StatementFunction;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.IsTrue;
import io.tendrilgraph.process.plan.expr.Let;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.expr.Truth;
import io.tendrilgraph.process.plan.loop.RouteSlot;
import io.tendrilgraph.process.plan.loop.SearchOrder;
import io.tendrilgraph.process.plan.loop.ShortestPath;
import io.tendrilgraph.process.plan.loop.Steps;
import io.tendrilgraph.process.plan.loop.Unique;
import io.tendrilgraph.process.plan.loop.Walk;
import io.tendrilgraph.process.plan.loop.Weight;
import io.tendrilgraph.process.plan.stage.Assign;
import io.tendrilgraph.process.plan.stage.EdgeSelector;
import io.tendrilgraph.process.plan.stage.Pipeline;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Unnest;
import io.tendrilgraph.process.value.Excerpt;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/** Turns one traversal into a walk, or a search for a shortest path. */
final class TraversalTranslator {
  private final QueryScope level;
  private final Pipeline pipeline;
  private final TermTranslator terms;
  private final Statement.Traversal traversal;
  private final List<Name> names;
  private final RouteSlot route;

  TraversalTranslator(QueryScope level, Statement.Traversal traversal) {
    this.level = level;
    this.traversal = traversal;
    pipeline = level.pipeline;
    terms = new TermTranslator(level);
    names = traversal.variables();
    route = new RouteSlot(level.translation.slot("route"));
  }

  void add() {
    Steps steps = new Steps.Edges(selectors());
    traversal.options().values().forEach(terms::expr);
    if ("weighted".equals(option("order"))) {
      throw traversal.at().unsupported("The option order: \"weighted\"");
    }
    if (traversal.target() == null) {
      walk(steps);
    } else {
      shortestPath(steps, traversal.target());
    }
  }

  private void walk(Steps steps) {
    long min = terms.wholeNumber(traversal.minDepth(), "A depth", traversal.at());
    long max = terms.wholeNumber(traversal.maxDepth(), "A depth", traversal.at());
    if (min > max) {
      throw traversal.at().invalid("The least depth, " + min + ", is above the greatest, " + max);
    }
    Unique vertices = uniqueness("uniqueVertices", Unique.NONE);
    Unique edges = uniqueness("uniqueEdges", Unique.PATH);
    Object order = option("order");
    boolean breadthFirst =
        "bfs".equals(order) || (!"dfs".equals(order) && Objects.equals(option("bfs"), true));
    pipeline.add(new Project(vertex(traversal.start())));
    Slot vertex = level.declareSlot(names.get(0), /* isElement= */ true);
    if (names.size() > 1) {
      level.declare(names.get(1), new Variable.LastEdge(route));
    }
    if (names.size() > 2) {
      level.declare(names.get(2), new Variable.WholePath(route));
    }
    Condition prune = traversal.prune() == null ? null : prune(traversal.prune());
    pipeline.add(
        new Walk(
            steps,
            min,
            max,
            vertices,
            edges,
            breadthFirst ? SearchOrder.BREADTH_FIRST : SearchOrder.DEPTH_FIRST,
            prune,
            route));
    pipeline.bind(vertex);
  }

  /** The walk has not yet bound the vertex's slot, so it is bound here if the test reads it. */
  private Condition prune(Term test) {
    QueryScope step = level.inner(new Pipeline());
    Slot vertex = step.shadow(names.get(0).text(), /* isElement= */ true);
    step.pipeline.bind(vertex);
    Condition condition = new TermTranslator(step).condition(test);
    return vertex.isRead()
        ? new IsTrue(new Let(vertex, Current.INSTANCE, new Truth(condition)))
        : condition;
  }

  private void shortestPath(Steps steps, Term target) {
    Weight weight = null;
    if (option("weightAttribute") instanceof String key) {
      weight =
          new Weight(
              key, option("defaultWeight") instanceof Number given ? given.doubleValue() : 1);
    }
    Slot end = level.translation.slot("target");
    pipeline.add(new Assign(end, vertex(target)));
    pipeline.add(new Project(vertex(traversal.start())));
    pipeline.add(
        new ShortestPath(
            steps,
            new SlotRef(end),
            Walk.UNBOUNDED,
            /* leavesStart= */ false,
            weight,
            null,
            route));
    Slot vertex = level.declareSlot(names.get(0), /* isElement= */ true);
    if (names.size() == 1) {
      pipeline.add(new Unnest(route.vertices()));
    } else {
      pipeline.add(
          new Unnest(
              new FunctionCall(
                  StatementFunction.PAIR_WITH_EDGES, List.of(route.vertices(), route.edges()))));
      pipeline.add(
          new Assign(
              level.declareSlot(names.get(1), /* isElement= */ false),
              TermTranslator.index(Current.INSTANCE, new Constant(1L))));
      pipeline.add(new Project(TermTranslator.index(Current.INSTANCE, new Constant(0L))));
    }
    pipeline.bind(vertex);
  }

  private Expr vertex(Term term) {
    return new StartVertex(terms.expr(term), level.warnings, traversal.at());
  }

  private List<EdgeSelector> selectors() {
    Map<String, Direction> directions = new LinkedHashMap<>();
    if (traversal.graph() != null) {
      String name =
          traversal.graph() instanceof Term.Parameter parameter
              ? level.nameParameter(parameter.name())
              : String.valueOf(((Term.Literal) traversal.graph()).value());
      NamedGraphLookup.labels(level.translation, name, traversal.at())
          .forEach(label -> directions.put(label, traversal.direction()));
    }
    for (Statement.EdgeCollection edges : traversal.collections()) {
      String label = level.label(edges.collection());
      Direction earlier = directions.put(label, edges.direction());
      if (earlier != null && earlier != edges.direction()) {
        throw edges
            .collection()
            .name()
            .at()
            .invalid(
                "The edge collection "
                    + Excerpt.of(label)
                    + " is listed with conflicting directions");
      }
    }
    List<EdgeSelector> selectors = new ArrayList<>();
    directions.forEach((label, direction) -> selectors.add(new EdgeSelector(direction, label)));
    return selectors;
  }

  private Unique uniqueness(String key, Unique usual) {
    return switch (option(key) instanceof String given ? given : "") {
      case "none" -> Unique.NONE;
      case "path" -> Unique.PATH;
      case "global" -> Unique.GLOBAL;
      default -> usual;
    };
  }

  private @Nullable Object option(String key) {
    Term given = traversal.options().get(key);
    if (given == null) {
      return null;
    }
    Expr value = terms.expr(given);
    if (value instanceof Constant constant) {
      return constant.constant();
    }
    if (given instanceof Term.ArrayOf || given instanceof Term.ObjectOf) {
      return null;
    }
    throw traversal
        .at()
        .unsupported(
            "A value of the option " + key + " that is neither written out nor a bind parameter");
  }
}
