package io.tendrilgraph.process.language.typeql.runtime.write;

import io.tendrilgraph.process.exec.expand.EdgeFinder;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.exec.write.GraphWriter;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.value.Attribute;
import io.tendrilgraph.process.language.typeql.value.Things;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.expr.IndexConditions;
import io.tendrilgraph.process.plan.stage.Materialize;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.jspecify.annotations.Nullable;

/**
 * Collects what a {@code delete} stage removes over all its rows, and then checks and removes it.
 */
public final class Removal {
  private static final int BYTES_PER_ELEMENT = 40;

  private final Scope scope;
  private final Execution execution;
  private final GraphWriter writer;
  private final MemoryBudget.Reservation reservation;
  private final EdgeFinder finder = new EdgeFinder();
  private final LongLinkedOpenHashSet vertices = new LongLinkedOpenHashSet();
  private final LongLinkedOpenHashSet edges = new LongLinkedOpenHashSet();
  private final Map<String, Set<Attribute>> attributes = new LinkedHashMap<>();

  Removal(Scope scope) {
    this.scope = scope;
    execution = scope.execution();
    writer = new GraphWriter(execution);
    reservation = execution.budget().open();
  }

  /**
   * Deletes an element, or takes an attribute from all its owners.
   *
   * @param type the label or key that it must have, if the statement names one
   */
  public record Erase(Expr thing, @Nullable String type, Position at) implements Change<Removal> {
    @Override
    public List<Expr> parts() {
      return List.of(thing);
    }

    @Override
    public @Nullable PathNode apply(Removal removal, Object[] values, @Nullable PathNode path) {
      if (values[0] instanceof Attribute attribute
          && (type == null || type.equals(attribute.key()))) {
        removal.attributes.computeIfAbsent(attribute.key(), key -> new HashSet<>()).add(attribute);
      } else if (values[0] instanceof Element element
          && (type == null || type.equals(element.label()))) {
        long cell = removal.execution.cellOf(element);
        if (cell != Cells.VALUE) {
          (Cells.isVertex(cell) ? removal.vertices : removal.edges).add(Cells.ref(cell));
        }
      } else {
        String wanted =
            type == null ? "an entity, a relation or an attribute" : "something that isa " + type;
        throw Things.wrongType("delete needs " + wanted, values[0], at);
      }
      return path;
    }

    @Override
    public String toString() {
      return thing.toString();
    }
  }

  /** Takes an attribute from one owner. */
  public record Disown(Expr owner, Expr attribute, Position at) implements Change<Removal> {
    @Override
    public List<Expr> parts() {
      return List.of(owner, attribute);
    }

    @Override
    public @Nullable PathNode apply(Removal removal, Object[] values, @Nullable PathNode path) {
      long cell = removal.execution.cellOf(Inputs.owner(values[0], at));
      Attribute unwanted = (Attribute) values[1];
      removal.strip(cell, unwanted.key(), Set.of(unwanted));
      return path;
    }

    @Override
    public String toString() {
      return attribute + " of " + owner;
    }
  }

  /** Removes the edges of a role, or of every role if it is null, from a relation to a player. */
  public record Unlink(Expr relation, @Nullable String role, Expr player, Position at)
      implements Change<Removal> {
    @Override
    public List<Expr> parts() {
      return List.of(relation, player);
    }

    @Override
    public @Nullable PathNode apply(Removal removal, Object[] values, @Nullable PathNode path) {
      long from = removal.execution.cellOf(Inputs.relation(values[0], at));
      long to = removal.execution.cellOf(Inputs.player(values[1], at));
      if (from != Cells.VALUE && to != Cells.VALUE) {
        GraphReader reader = removal.execution.reader();
        removal.finder.find(
            reader,
            from,
            role == null ? GraphReader.ANY : reader.nameId(role),
            to,
            removal.edges::add);
      }
      return path;
    }

    @Override
    public String toString() {
      return Objects.toString(role, "*") + ":" + player + " of " + relation;
    }
  }

  private interface EdgeVisitor {
    void visit(long edge, long source, long target);
  }

  void finish(Set<String> cascade, Position at) {
    if (!cascade.isEmpty()) {
      widen(cascade);
    }
    visitPointing(
        new LongArrayList(vertices),
        (edge, source, target) -> {
          if (!vertices.contains(source) && !edges.contains(edge)) {
            throw at.invalid(
                "Deleting "
                    + Things.describe(execution.element(target))
                    + " is blocked by an edge labelled "
                    + label(ElementKind.EDGE, edge)
                    + " from "
                    + Things.describe(execution.element(source))
                    + ". Delete that too, or name either label in @cascade");
          }
        });
    attributes.forEach(this::stripEverywhere);
    edges.forEach(edge -> writer.remove(Cells.of(ElementKind.EDGE, edge)));
    vertices.forEach(writer::remove);
  }

  private void widen(Set<String> cascade) {
    LongArrayList queue = new LongArrayList(vertices);
    visitPointing(
        queue,
        (edge, source, target) -> {
          if (cascade.contains(label(ElementKind.VERTEX, source))) {
            if (vertices.add(source)) {
              queue.add(source);
            }
          } else if (cascade.contains(label(ElementKind.EDGE, edge))) {
            edges.add(edge);
          }
        });
  }

  /** Visits the edges that point at some vertices. The visitor may add to the list. */
  private void visitPointing(LongArrayList targets, EdgeVisitor visitor) {
    AdjacencyCursor cursor = new AdjacencyCursor();
    Refs sources = new Refs();
    Refs pointing = new Refs();
    for (int next = 0; next < targets.size(); next++) {
      long target = targets.getLong(next);
      for (cursor.openIncoming(target, GraphReader.ANY); !cursor.done(); ) {
        execution.poll();
        sources.clear();
        pointing.clear();
        execution.reader().adjacent(cursor, sources, pointing);
        for (int i = 0; i < sources.size(); i++) {
          visitor.visit(pointing.get(i), sources.get(i), target);
        }
        reservation.set(((long) vertices.size() + edges.size()) * BYTES_PER_ELEMENT);
      }
    }
  }

  private void stripEverywhere(String key, Set<Attribute> unwanted) {
    Condition owns =
        IndexConditions.property(
            key, Relation.IS_IN, unwanted.stream().map(Attribute::value).toList());
    for (ElementKind kind : ElementKind.values()) {
      Plan owners = Plan.of(new Scan(kind, null, owns), Materialize.INSTANCE);
      RowReader found =
          new RowReader(new Subquery(owners, scope, Demand.BAG).from(Cells.VALUE, null, 1, null));
      while (found.advance()) {
        strip(found.cell(), key, unwanted);
      }
    }
  }

  private void strip(long owner, String key, Set<Attribute> unwanted) {
    writer.removeValues(
        owner, key, value -> value != null && unwanted.contains(new Attribute(key, value)));
  }

  private String label(ElementKind kind, long ref) {
    GraphReader reader = execution.reader();
    return reader.name(reader.label(kind, ref));
  }
}
