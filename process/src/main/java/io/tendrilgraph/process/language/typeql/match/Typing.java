package io.tendrilgraph.process.language.typeql.match;

import io.tendrilgraph.process.exec.operator.CustomCondition;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.typeql.syntax.Statement.Isa.Form;
import io.tendrilgraph.process.language.typeql.value.Attribute;
import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.IndexConditions;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ResolvedName;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code $x isa T}. */
public final class Typing extends Constraint {
  private static final Cost TEST = Cost.connected(0.1);

  final Variable subject;
  final String type;
  private final Form form;
  private final boolean given;

  /** A subject that is {@code given} its value from outside is only tested for its label or key. */
  public Typing(Variable subject, String type, Form form, boolean given) {
    super(List.of(subject));
    this.subject = subject;
    this.type = type;
    this.form = form;
    this.given = given;
  }

  static Condition isAttribute(Expr thing, String key) {
    return new IsOfType(
        thing, key, /* vertices= */ false, /* edges= */ false, /* attributes= */ true);
  }

  boolean admitsEdges(Statistics statistics) {
    return form != Form.WITH_VALUE
        && statistics.count(ElementKind.EDGE, type) > 0
        && (given || form == Form.WITH_PLAYERS || !statistics.hasAny(ElementKind.VERTEX, type));
  }

  boolean admitsAttributes(Statistics statistics) {
    return form == Form.WITH_VALUE
        || !(statistics.hasAny(ElementKind.VERTEX, type)
            || statistics.hasAny(ElementKind.EDGE, type));
  }

  @Override
  @Nullable Variable lacking(BitSet bound) {
    return null;
  }

  @Override
  @Nullable Cost price(Planner planner) {
    return planner.has(subject) ? TEST : null;
  }

  @Override
  boolean startsFrom(Variable variable) {
    return true;
  }

  @Override
  void restrict(Variable variable, Set<Nature> natures, Statistics statistics) {
    if (form == Form.WITH_VALUE) {
      natures.retainAll(EnumSet.of(Nature.ATTRIBUTE));
    }
  }

  boolean isOfAttributes() {
    return form == Form.WITH_VALUE;
  }

  @Override
  void apply(Planner planner, Progress progress) {
    if (!isOfAttributes() && progress.isKnownAs(subject, ElementKind.VERTEX)) {
      progress.narrow(subject, IndexConditions.label(type));
      return;
    }
    boolean edges = admitsEdges(planner.statistics);
    boolean attributes =
        !progress.isKnownAs(subject, ElementKind.EDGE)
            && (given || admitsAttributes(planner.statistics));
    progress.filter(
        new IsOfType(progress.read(subject), type, !isOfAttributes(), edges, attributes));
  }

  @Override
  public String toString() {
    return subject + " isa " + type;
  }

  /** Holds of the things that have this label or key, among the natures that count. */
  private record IsOfType(
      Expr thing, String type, boolean vertices, boolean edges, boolean attributes)
      implements CustomCondition {
    @Override
    public RowTest compile(Scope scope) {
      Execution execution = scope.execution();
      Evaluator thingOf = scope.compile(thing);
      ResolvedName label = new ResolvedName(type);
      return (cell, value, path) -> {
        Object found = thingOf.evaluate(cell, value, path);
        if (found instanceof Attribute attribute) {
          return attributes && attribute.key().equals(type);
        }
        long element = execution.cellOf(found);
        GraphReader reader = execution.reader();
        return element != Cells.VALUE
            && (Cells.isVertex(element) ? vertices : edges)
            && reader.label(Cells.kind(element), Cells.ref(element)) == label.id(reader);
      };
    }

    @Override
    public String toString() {
      return thing + " isa " + type;
    }
  }
}
