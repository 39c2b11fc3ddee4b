package io.tendrilgraph.process.exec.write;

import io.tendrilgraph.process.exec.expand.EdgeFinder;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.scan.AccessPlanner;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.expr.HasLabel;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.value.GremlinTest;
import io.tendrilgraph.process.value.StoredIds;
import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.MultipleValues;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.read.Refs;
import io.tendrilgraph.structure.RefElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.step.GValue;
import org.apache.tinkerpop.gremlin.process.traversal.step.HasContainerHolder;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.HasContainer;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.T;
import org.jspecify.annotations.Nullable;

/**
 * Finds the elements that match a map of {@code mergeV()} or {@code mergeE()}, in the stock order.
 */
final class MapSearch {
  private final Execution execution;
  private final Refs sources = new Refs();
  private final Refs run = new Refs();
  private final List<HasProperty> tests = new ArrayList<>();
  private final Refs named = new Refs();
  private @Nullable AdjacencyCursor cursor;
  private @Nullable EdgeFinder finder;

  MapSearch(Execution execution) {
    this.execution = execution;
  }

  /** Puts the refs of the matches in {@code found}. The ends of an edge are given as ids. */
  void find(ElementKind kind, Map<?, ?> map, Refs found) {
    found.clear();
    tests.clear();
    map.forEach(
        (key, value) -> {
          if (key instanceof String name) {
            tests.add(
                new HasProperty(
                    name, new GremlinTest(value instanceof P<?> own ? own : P.eq(value))));
          }
        });
    String label = (String) map.get(T.label);
    Object id = map.get(T.id);
    Object from = kind == ElementKind.EDGE ? map.get(Direction.OUT) : null;
    Object to = kind == ElementKind.EDGE ? map.get(Direction.IN) : null;
    GraphReader reader = execution.reader();
    if (id != null) {
      byId(kind, id, found);
      if (label != null) {
        keep(found, ref -> reader.label(kind, ref) == reader.nameId(label));
      }
      keepWithEnd(found, from, Direction.OUT);
      keepWithEnd(found, to, Direction.IN);
    } else if (from != null && to != null && listsVertices(to)) {
      edgesBetween(from, label, found);
    } else if (from != null) {
      edgesOf(from, Direction.OUT, label, to, found);
    } else if (to != null) {
      edgesOf(to, Direction.IN, label, null, found);
    } else {
      scan(kind, label, found);
      return;
    }
    keepPassing(kind, found);
  }

  private void byId(ElementKind kind, Object id, Refs found) {
    if (id instanceof Collection || id instanceof GValue) {
      // The steps have rules of their own for these.
      GraphTraversalSource g = execution.graph().traversal();
      (kind == ElementKind.VERTEX ? g.V(id) : g.E(id))
          .forEachRemaining(element -> found.add(((RefElement) element).ref()));
      return;
    }
    long ref = execution.graph().resolve(execution.reader(), kind, id);
    if (ref != GraphReader.NONE) {
      found.add(ref);
    }
  }

  private void scan(ElementKind kind, @Nullable String label, Refs found) {
    List<Condition> conditions = new ArrayList<>(tests.size() + 1);
    if (label != null) {
      conditions.add(new HasLabel(new GremlinTest(P.eq(label))));
    }
    conditions.addAll(tests);
    RefCursor candidates =
        AccessPlanner.of(new Scan(kind, null, new Junction(true, conditions)))
            .open(execution, ref -> true);
    for (boolean more = true; more; ) {
      execution.poll();
      run.clear();
      more = candidates.next(execution.reader(), run);
      keepPassing(kind, run);
      addAll(run, found);
    }
  }

  /** The edges from a vertex to those in {@link #named}. */
  private void edgesBetween(Object vertexId, @Nullable String label, Refs found) {
    GraphReader reader = execution.reader();
    int labelId = label == null ? GraphReader.ANY : reader.nameId(label);
    if (finder == null) {
      finder = new EdgeFinder();
    }
    sources.clear();
    byId(ElementKind.VERTEX, vertexId, sources);
    for (int i = 0; i < sources.size(); i++) {
      finder.find(reader, sources.get(i), labelId, named, found::add);
    }
  }

  private void edgesOf(
      Object vertexId, Direction side, @Nullable String label, @Nullable Object farId, Refs found) {
    GraphReader reader = execution.reader();
    int labelId = label == null ? GraphReader.ANY : reader.nameId(label);
    LongPredicate isFar = farId == null ? vertex -> true : hasId(farId);
    if (cursor == null) {
      cursor = new AdjacencyCursor();
    }
    sources.clear();
    byId(ElementKind.VERTEX, vertexId, sources);
    Refs neighbours = new Refs();
    for (int i = 0; i < sources.size(); i++) {
      if (side == Direction.OUT) {
        cursor.openOutgoing(sources.get(i), labelId);
      } else {
        cursor.openIncoming(sources.get(i), labelId);
      }
      while (!cursor.done()) {
        execution.poll();
        run.clear();
        neighbours.clear();
        reader.adjacent(cursor, neighbours, run);
        for (int j = 0; j < run.size(); j++) {
          if (isFar.test(neighbours.get(j))) {
            found.add(run.get(j));
          }
        }
      }
    }
  }

  private void keepWithEnd(Refs edges, @Nullable Object id, Direction side) {
    if (id != null) {
      GraphReader reader = execution.reader();
      LongPredicate isEnd = hasId(id);
      keep(
          edges,
          edge ->
              isEnd.test(side == Direction.OUT ? reader.outVertex(edge) : reader.inVertex(edge)));
    }
  }

  /** Puts the vertices that pass {@code hasId(id)} in {@link #named}, if they can be listed. */
  private boolean listsVertices(Object id) {
    GraphReader reader = execution.reader();
    named.clear();
    if (id instanceof Long || id instanceof Integer || id instanceof UUID) {
      named.add(execution.graph().resolve(reader, ElementKind.VERTEX, id));
    } else if (id instanceof String text) {
      for (Object stored : Objects.requireNonNull(StoredIds.equalTo(List.of(text)))) {
        if (stored.toString().equals(text)) {
          named.add(reader.find(ElementKind.VERTEX, stored));
        }
      }
    } else {
      return false;
    }
    keep(named, ref -> ref != GraphReader.NONE);
    named.sortDistinct(Long.MAX_VALUE);
    return true;
  }

  /** As {@code hasId(id)}, on the ref of a vertex. It is good until the next call. */
  private LongPredicate hasId(Object id) {
    if (listsVertices(id)) {
      return vertex -> Arrays.binarySearch(named.array(), 0, named.size(), vertex) >= 0;
    }
    List<HasContainer> containers =
        ((HasContainerHolder<?, ?>) __.hasId(id).asAdmin().getEndStep()).getHasContainers();
    return vertex -> HasContainer.testAll(execution.element(vertex), containers);
  }

  private void keepPassing(ElementKind kind, Refs refs) {
    GraphReader reader = execution.reader();
    for (int i = 0; i < tests.size() && refs.size() > 0; i++) {
      int key = reader.nameId(tests.get(i).key());
      Predicate<@Nullable Object> test = tests.get(i).test().compile();
      keep(
          refs,
          ref -> {
            Object value = reader.value(kind, ref, key);
            return value instanceof MultipleValues many
                ? many.values().stream().anyMatch(test)
                : value != GraphReader.ABSENT && test.test(value);
          });
    }
  }

  private static void keep(Refs refs, LongPredicate test) {
    int kept = 0;
    for (int i = 0; i < refs.size(); i++) {
      if (test.test(refs.get(i))) {
        refs.array()[kept++] = refs.get(i);
      }
    }
    refs.resize(kept);
  }

  private static void addAll(Refs more, Refs all) {
    for (int i = 0; i < more.size(); i++) {
      all.add(more.get(i));
    }
  }
}
