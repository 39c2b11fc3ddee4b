package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.batch.RowTable;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Seed;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.process.plan.pattern.Match;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.process.value.TraverserRules;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import io.tendrilgraph.structure.RefElement;
import io.tendrilgraph.structure.RefGraph;
import io.tendrilgraph.structure.RemovedElements;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalSideEffects;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.ImmutablePath;
import org.apache.tinkerpop.gremlin.process.traversal.util.EmptyTraversal;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.jspecify.annotations.Nullable;

/**
 * What a chain of operators shares: the graph, its reader, and the ways between rows and objects.
 */
public final class Execution implements GraphContext {
  private final RefGraph graph;
  private final Tracking tracking;
  private final MemoryBudget budget;
  private final OperatorTable operators;
  private final LateOptimizer optimizer;
  private GraphReader reader;
  private @Nullable Map<String, Batch> notes;
  private Traversal.Admin<?, ?> query = EmptyTraversal.instance();
  private @Nullable IdentityHashMap<Seed, Random> seeded;
  private @Nullable TraverserRules traverserRules;

  public Execution(
      RefGraph graph,
      Tracking tracking,
      MemoryBudget budget,
      OperatorTable operators,
      LateOptimizer optimizer) {
    this.optimizer = optimizer;
    this.operators = operators;
    this.graph = graph;
    this.tracking = tracking;
    this.budget = budget;
    this.reader = graph.reader();
  }

  /** To be called before each pull, since the caller may have committed since the last. */
  public void resume() {
    reader = graph.reader();
  }

  PlanNode optimize(PlanNode node, Usage usage) {
    return optimizer.optimize(node, usage, tracking);
  }

  Plan plan(Match match) {
    return optimizer.plan(match, reader);
  }

  LateOptimizer optimizer() {
    return optimizer;
  }

  OperatorTable operators() {
    return operators;
  }

  /** Rows that one operator keeps for another, which knows their key. */
  public Batch notes(String key) {
    if (notes == null) {
      notes = new HashMap<>();
    }
    return notes.computeIfAbsent(key, unused -> new Batch());
  }

  @Override
  public RefGraph graph() {
    return graph;
  }

  @Override
  public GraphReader reader() {
    return reader;
  }

  /** Names the traversal whose side effects the plans use. */
  public void runAs(Traversal.Admin<?, ?> root) {
    query = root;
  }

  public Traversal.Admin<?, ?> query() {
    return query;
  }

  public TraversalSideEffects sideEffects() {
    return query.getSideEffects();
  }

  public Tracking tracking() {
    return tracking;
  }

  /** Gives the rows Gremlin's sacks, or bulks of one. To be called before any plan is opened. */
  public void follow(@Nullable TraverserRules rules) {
    traverserRules = rules;
  }

  public @Nullable TraverserRules traverserRules() {
    return traverserRules;
  }

  /** Whether any merge, made or left out, would change the answer. */
  public boolean mergesShow() {
    return traverserRules != null && traverserRules.mergesShow();
  }

  /**
   * A table that merges rows as stock traversers merge or, if nobody could tell, all equal ones.
   */
  public RowTable newRowTable(Demand demand) {
    return new RowTable(demand == Demand.EXACT ? traverserRules : null);
  }

  public @Nullable Object sackOf(@Nullable PathNode path) {
    return traverserRules == null ? PathNode.sack(path) : traverserRules.sackOf(path);
  }

  public MemoryBudget budget() {
    return budget;
  }

  @Override
  public void requireRoom(long bytes) {
    budget.requireRoom(bytes);
  }

  /** Random numbers for the calling thread: those of a seed, or any. */
  public Random random(@Nullable Seed seed) {
    if (seed == null) {
      return ThreadLocalRandom.current();
    }
    if (seeded == null) {
      seeded = new IdentityHashMap<>();
    }
    return seeded.computeIfAbsent(seed, first -> new Random(first.value()));
  }

  /** Ends the query if its thread was interrupted, as the server's time-out does. */
  public void poll() {
    Interruption.poll();
  }

  /** The path of a row that has just moved to a place. */
  public @Nullable PathNode moved(@Nullable PathNode path, long cell, @Nullable Object value) {
    return tracking == Tracking.PATH
        ? PathNode.extend(path, cell, value, PathNode.NO_LABELS)
        : path;
  }

  /** Adds a row that has moved to an expression's result, or to any other object. */
  public void addMoved(Batch rows, @Nullable Object result, long bulk, @Nullable PathNode path) {
    long cell = cellOf(result);
    Object value = cell == Cells.VALUE ? result : null;
    rows.add(cell, value, bulk, moved(path, cell, value));
  }

  /** Adds a row that has moved to a result in a column. Only a path needs the result boxed. */
  public void addMoved(Batch rows, Column results, int index, long bulk, @Nullable PathNode path) {
    if (tracking == Tracking.PATH) {
      addMoved(rows, results.get(index), bulk, path);
    } else {
      addResult(rows, results, index, bulk, path);
    }
  }

  /** Adds a row for a result in a column, with the path as it is given. */
  void addResult(Batch rows, Column results, int index, long bulk, @Nullable PathNode path) {
    long cell =
        switch (results.type(index)) {
          case Column.ELEMENT -> results.cellAt(index);
          case Column.OBJECT -> cellOf(results.objectAt(index));
          default -> Cells.VALUE;
        };
    if (cell == Cells.VALUE) {
      rows.addValue(results, index, bulk, path);
    } else {
      rows.add(cell, null, bulk, path);
    }
  }

  /** Adds a row for each of {@code refs}, all moved from one row. */
  public void addMoved(
      Batch rows, ElementKind kind, Refs refs, long bulk, @Nullable PathNode path) {
    int first = rows.size();
    rows.addElements(kind, refs, bulk, tracking == Tracking.PATH ? null : path);
    for (int row = first; tracking == Tracking.PATH && row < rows.size(); row++) {
      rows.setPath(row, PathNode.extend(path, rows.cell(row), null, PathNode.NO_LABELS));
    }
  }

  @Override
  public long cellOf(@Nullable Object result) {
    if (result instanceof ElementRef ref) {
      return ref.cell();
    }
    if (!isCommonValue(result)
        && result instanceof RefElement element
        && element.graph() == graph) {
      ElementKind kind = element instanceof Vertex ? ElementKind.VERTEX : ElementKind.EDGE;
      if (reader.isLive(kind, element.ref())) {
        return Cells.of(kind, element.ref());
      }
    }
    return Cells.VALUE;
  }

  /** Testing for a class is far quicker than for an interface that an object turns out to lack. */
  private static boolean isCommonValue(@Nullable Object result) {
    return result instanceof String
        || result instanceof Number
        || result instanceof HashMap
        || result instanceof ArrayList
        || result instanceof ImmutablePath;
  }

  /** A row's current element or value, as users see it. */
  public @Nullable Object object(long cell, @Nullable Object value) {
    return cell == Cells.VALUE ? value : element(cell);
  }

  @Override
  public @Nullable Object object(@Nullable Object result) {
    return result instanceof ElementRef ref ? element(ref.cell()) : result;
  }

  /** A node of a path, as users see it. */
  public @Nullable Object objectAt(PathNode place) {
    if (place.cell() == Cells.VALUE) {
      return place.value();
    }
    Object element = place.element();
    if (element == null) {
      element = element(place.cell());
      place.rememberElement(element);
    }
    return element;
  }

  /** The handle of an element that the caller's transaction has removed, or else null. */
  public @Nullable Element removedElement(long cell) {
    return RemovedElements.at(graph, Cells.kind(cell), Cells.ref(cell));
  }

  public Element element(long cell) {
    return Cells.isVertex(cell)
        ? graph.vertexAt(reader, cell)
        : graph.edgeAt(reader, Cells.ref(cell));
  }

  /**
   * A form of a result that is equal to another's exactly when their objects are. A detached
   * element, or a stored reference, equals the element that has its id.
   */
  public @Nullable Object identity(@Nullable Object result) {
    if (!isCommonValue(result)
        && result instanceof Element element
        && (element instanceof Vertex || element instanceof Edge)) {
      ElementKind kind = element instanceof Vertex ? ElementKind.VERTEX : ElementKind.EDGE;
      long ref = graph.resolve(reader, kind, element.id());
      if (ref != GraphReader.NONE && reader.id(kind, ref).equals(element.id())) {
        return new ElementRef(Cells.of(kind, ref));
      }
    }
    return result;
  }

  /** The path, with a slot bound to an expression's result. */
  public PathNode bind(Slot slot, @Nullable PathNode path, @Nullable Object result) {
    long cell = cellOf(result);
    return slot.bind(path, cell, cell == Cells.VALUE ? result : null);
  }

  /** The same run, for operators whose rows need no past. It must be resumed by itself. */
  public Execution withoutPlaces() {
    Execution copy = new Execution(graph, Tracking.NOTHING, budget, operators, optimizer);
    copy.runAs(query);
    return copy;
  }

  /** The same run, for operators whose memory must not stay charged once they are dropped. */
  public Execution withOwnBudget() {
    Execution copy = new Execution(graph, tracking, new MemoryBudget(graph), operators, optimizer);
    copy.follow(traverserRules);
    copy.runAs(query);
    return copy;
  }
}
