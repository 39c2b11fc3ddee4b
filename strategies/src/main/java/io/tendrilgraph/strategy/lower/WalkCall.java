package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.language.Parameters;
import io.tendrilgraph.process.language.Sources;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Exists;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.IsTrue;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.loop.RouteSlot;
import io.tendrilgraph.process.plan.loop.RouteTree;
import io.tendrilgraph.process.plan.loop.SearchOrder;
import io.tendrilgraph.process.plan.loop.ShortestPath;
import io.tendrilgraph.process.plan.loop.Steps;
import io.tendrilgraph.process.plan.loop.Unique;
import io.tendrilgraph.process.plan.loop.Walk;
import io.tendrilgraph.process.plan.loop.Weight;
import io.tendrilgraph.process.plan.stage.Attach;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.EdgeSelector;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.Subqueries;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.TraverserRules;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategies;
import org.apache.tinkerpop.gremlin.process.traversal.step.Scoping;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.CallStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.EmptyStep;
import org.apache.tinkerpop.gremlin.process.traversal.traverser.TraverserRequirement;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.jspecify.annotations.Nullable;

/** Reads the parameters of {@code tendril.walk}, and gives the stage that runs it. */
public final class WalkCall {
  public static final String SERVICE = "tendril.walk";

  /** What each parameter means. */
  public static final Map<String, String> PARAMETERS =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry(
                  "edges",
                  "A label, a list of labels, or a map from label to direction; all labels by default"),
              Map.entry(
                  "direction",
                  "out (default), in or both, for labels that have no direction of their own"),
              Map.entry("minDepth", "The fewest edges on a path; 1 by default"),
              Map.entry("maxDepth", "The most edges on a path; no bound by default"),
              Map.entry("uniqueVertices", "none (default), path or global"),
              Map.entry("uniqueEdges", "none, path (default) or global"),
              Map.entry(
                  "order",
                  "depthFirst or breadthFirst; the first by default, but for the output distinct"),
              Map.entry(
                  "prune",
                  "A traversal: a path is not extended if this gives anything for its last vertex"),
              Map.entry("pruneEdge", "The same, for its last edge"),
              Map.entry(
                  "output", "vertices (default), edges, paths, distinct, shortestPath or tree"),
              Map.entry("to", "For shortestPath: the target vertex, or its id"),
              Map.entry("weight", "For shortestPath: the edge property that is its cost"),
              Map.entry(
                  "defaultWeight",
                  "The cost of an edge where that is not a number; 1 by default")));

  private static final List<String> ONLY_FOR_SHORTEST = List.of("to", "weight", "defaultWeight");
  private static final List<String> NOT_FOR_SHORTEST =
      List.of("minDepth", "uniqueVertices", "uniqueEdges", "order");

  private enum Output {
    VERTICES,
    EDGES,
    PATHS,
    DISTINCT,
    SHORTEST_PATH,
    TREE
  }

  private enum Uniqueness {
    NONE,
    PATH,
    GLOBAL
  }

  private enum Ordering {
    DEPTH_FIRST,
    BREADTH_FIRST
  }

  private enum Start implements ScalarFunction {
    IS_VERTEX;

    @Override
    public Boolean apply(@Nullable Object[] operands, GraphContext context) {
      if (operands[0] instanceof Vertex) {
        return true;
      }
      throw new IllegalArgumentException(
          SERVICE + " starts from vertices, not from " + operands[0]);
    }

    @Override
    public String toString() {
      return "isVertex";
    }
  }

  private final Parameters call;
  private final RouteSlot route = new RouteSlot(new Slot("route", 0));

  private WalkCall(Parameters call) {
    this.call = call;
  }

  /**
   * The stage that gives each row's results.
   *
   * @throws IllegalArgumentException if a parameter is at fault
   */
  public static Stage stage(Map<?, ?> parameters) {
    Parameters call = new Parameters(SERVICE, parameters);
    call.refuseOtherThan(PARAMETERS.keySet());
    List<Stage> stages = new ArrayList<>();
    stages.add(Attach.INSTANCE);
    stages.add(new Filter(new IsTrue(new FunctionCall(Start.IS_VERTEX, Current.INSTANCE))));
    stages.addAll(new WalkCall(call).stages());
    return new FirstMatch(
        List.of(new Plan(stages)), FirstMatch.Mode.RESULTS_ONLY, /* orRow= */ false);
  }

  /** Whether a step is a call whose parameters are the same for every traverser. */
  static boolean isFixed(Step<?, ?> step) {
    return step instanceof CallStep<?, ?> call
        && SERVICE.equals(call.getServiceName())
        && call.getLocalChildren().isEmpty()
        && !(call.getTraversal().isRoot() && call.getPreviousStep() instanceof EmptyStep);
  }

  static List<Stage> lower(Step<?, ?> step, LoweringContext context) {
    StaysStock.unless(isFixed(step));
    Sources.checkSeesWholeGraph(
        TraversalHelper.getRootTraversal(step.getTraversal()).getStrategies());
    return List.of(stage(((CallStep<?, ?>) step).getMergedParams()));
  }

  private List<Stage> stages() {
    Output output = call.choice("output", Output.VERTICES);
    for (String name : output == Output.SHORTEST_PATH ? NOT_FOR_SHORTEST : ONLY_FOR_SHORTEST) {
      if (call.has(name)) {
        throw new IllegalArgumentException(
            "The parameter '"
                + name
                + "' of "
                + SERVICE
                + " does not go with the output "
                + Parameters.spell(output));
      }
    }
    return switch (output) {
      case VERTICES -> List.of(walk(Ordering.DEPTH_FIRST));
      case EDGES -> List.of(walk(Ordering.DEPTH_FIRST), new Project(route.edge()));
      case PATHS -> List.of(walk(Ordering.DEPTH_FIRST), new Project(route.path()));
      case DISTINCT -> List.of(walk(Ordering.BREADTH_FIRST), new Dedup(Current.INSTANCE));
      case TREE -> List.of(walk(Ordering.DEPTH_FIRST), new RouteTree(route.whole()));
      case SHORTEST_PATH -> List.of(shortestPath(), new Project(route.path()));
    };
  }

  private Walk walk(Ordering usual) {
    long max = call.wholeNumber("maxDepth", 0, Walk.UNBOUNDED);
    long min = call.wholeNumber("minDepth", 0, 1);
    if (min > max) {
      throw call.invalid("maxDepth", "at least minDepth, " + min);
    }
    return new Walk(
        new Steps.Edges(selectors()),
        min,
        max,
        Unique.valueOf(call.choice("uniqueVertices", Uniqueness.NONE).name()),
        Unique.valueOf(call.choice("uniqueEdges", Uniqueness.PATH).name()),
        SearchOrder.valueOf(call.choice("order", usual).name()),
        prune(),
        route);
  }

  private ShortestPath shortestPath() {
    Weight weight = null;
    if (call.has("weight") || call.has("defaultWeight")) {
      Object fallback = call.has("defaultWeight") ? call.any("defaultWeight") : 1;
      if (!(fallback instanceof Number number && number.doubleValue() >= 0)) {
        throw call.invalid("defaultWeight", "a number from 0 up");
      }
      weight = new Weight(call.text("weight"), number.doubleValue());
    }
    Stage target =
        new Scan(ElementKind.VERTEX, Collections.singletonList(call.any("to")), Junction.ALWAYS);
    return new ShortestPath(
        new Steps.Edges(selectors()),
        Subqueries.first(Plan.of(target)),
        call.wholeNumber("maxDepth", 0, Walk.UNBOUNDED),
        /* leavesStart= */ false,
        weight,
        prune(),
        route);
  }

  private List<EdgeSelector> selectors() {
    Direction usual = call.choice("direction", Direction.OUT);
    if (!call.has("edges")) {
      return List.of(new EdgeSelector(usual, null));
    }
    Object edges = call.any("edges");
    Set<EdgeSelector> selectors = new LinkedHashSet<>();
    if (edges instanceof Map<?, ?> directions) {
      Parameters each = new Parameters(SERVICE, directions);
      directions
          .keySet()
          .forEach(
              key -> selectors.add(new EdgeSelector(each.choice(label(key), usual), label(key))));
    } else if (edges instanceof Collection<?> labels) {
      labels.forEach(label -> selectors.add(new EdgeSelector(usual, label(label))));
    } else {
      selectors.add(new EdgeSelector(usual, label(edges)));
    }
    return List.copyOf(selectors);
  }

  private String label(@Nullable Object given) {
    if (given instanceof String label) {
      return label;
    }
    throw call.invalid("edges", "a label, a list of labels, or a map from label to direction");
  }

  private @Nullable Condition prune() {
    List<Condition> any = new ArrayList<>();
    if (call.has("prune")) {
      any.add(condition("prune"));
    }
    if (call.has("pruneEdge")) {
      any.add(new Exists(Plan.of(new Project(route.edge()), new Filter(condition("pruneEdge")))));
    }
    return any.isEmpty() ? null : Junction.anyOf(any);
  }

  /**
   * No strategy of the caller's looks inside a parameter. So only native steps are taken, which run
   * no code, and only those that change nothing.
   */
  private Condition condition(String name) {
    if (call.any(name) instanceof Traversal<?, ?> given && !given.asAdmin().isLocked()) {
      Traversal.Admin<?, ?> child = given.asAdmin().clone();
      child.setStrategies(TraversalStrategies.GlobalCache.getStrategies(Graph.class));
      child.applyStrategies();
      QueryTraits traits = new QueryTraits(child);
      try {
        StaysStock.unless(
            !traits.hasLabels()
                && !TraversalHelper.anyStepRecursively(step -> step instanceof Scoping, child)
                && !traits.changesAnything()
                && TraverserRules.of(child) == null
                && !child.getTraverserRequirements().contains(TraverserRequirement.PATH));
        return Children.condition(
            child, new LoweringContext(child.getSideEffects(), Operands.LITERAL));
      } catch (StaysStock notNative) {
        // Reported below.
      }
    }
    throw call.invalid(
        name, "an anonymous traversal of native steps that read no labels and no path");
  }
}
