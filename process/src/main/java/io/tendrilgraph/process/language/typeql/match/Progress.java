package io.tendrilgraph.process.language.typeql.match;

import io.tendrilgraph.process.language.typeql.value.Comparison;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.IsKind;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.process.plan.stage.Pipeline;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Router;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The stages chosen so far, and what is known of the rows that come out of them. */
final class Progress {
  private static final Condition IS_ELEMENT =
      Junction.anyOf(List.of(new IsKind(ElementKind.VERTEX), new IsKind(ElementKind.EDGE)));
  private static final Condition NEVER = Junction.anyOf(List.of());

  private final Pipeline pipeline;
  private final BitSet bound;
  private final BitSet vertices;
  private final BitSet edges;

  /** The rows stand on it, and it is bound once the tests of it have thinned them out. */
  private @Nullable Variable arrived;

  private boolean repeats;

  Progress(BitSet bound) {
    this(new Pipeline(), bound, new BitSet(), new BitSet());
  }

  private Progress(Pipeline pipeline, BitSet bound, BitSet vertices, BitSet edges) {
    this.pipeline = pipeline;
    this.bound = (BitSet) bound.clone();
    this.vertices = (BitSet) vertices.clone();
    this.edges = (BitSet) edges.clone();
  }

  /** For a plan that is begun from the rows as they are now. */
  Progress fork() {
    save();
    return new Progress(pipeline.nested(), bound, vertices, edges);
  }

  BitSet bound() {
    return bound;
  }

  boolean has(Variable variable) {
    return variable.isIn(bound);
  }

  void markBound(Variable variable) {
    bound.set(variable.number());
  }

  boolean isKnownAs(Variable variable, ElementKind kind) {
    return known(kind).get(variable.number());
  }

  void markAs(Variable variable, ElementKind kind) {
    known(kind).set(variable.number());
  }

  /** Whether one input row could have come to several that are alike in all their variables. */
  boolean repeats() {
    return repeats;
  }

  void noteRepeats() {
    repeats = true;
  }

  /** A variable's value, for the next stage to be added. */
  Expr read(Variable variable) {
    return variable == arrived || pipeline.standsOn(variable.slot())
        ? Current.INSTANCE
        : variable.read();
  }

  void add(Stage stage) {
    save();
    pipeline.add(stage);
  }

  void filter(Condition condition) {
    save();
    pipeline.filter(condition);
  }

  /** Tests a variable's element, and drops the rows where it is not an element. */
  void narrow(Variable variable, Condition test) {
    standOn(variable, null);
    pipeline.narrow(test);
  }

  /** Moves the rows to a variable, and drops those where it is not an element of the kind. */
  void standOn(Variable variable, @Nullable ElementKind kind) {
    if (variable.isConstant()) {
      add(new Project(variable.read()));
    } else if (variable != arrived) {
      save();
      pipeline.goTo(variable.slot());
    }
    if (kind != null && !isKnownAs(variable, kind)) {
      pipeline.filter(new IsKind(kind));
      markAs(variable, kind);
    } else if (!isKnownAs(variable, ElementKind.VERTEX) && !isKnownAs(variable, ElementKind.EDGE)) {
      pipeline.filter(IS_ELEMENT);
    }
  }

  /**
   * The rows have just moved to a value for a variable: binds it, or compares it if it is bound.
   */
  void arrive(Variable variable, @Nullable ElementKind kind) {
    if (has(variable)) {
      filter(Comparison.EQ.between(Current.INSTANCE, variable.read(), variable.first().at()));
    } else {
      save();
      arrived = variable;
      markBound(variable);
    }
    if (kind != null) {
      markAs(variable, kind);
    }
  }

  /** Adds the rows of each of some ways to go on, which may be none. */
  void union(List<Consumer<Progress>> ways) {
    if (ways.size() == 1) {
      ways.get(0).accept(this);
      return;
    }
    List<Plan> arms = new ArrayList<>();
    for (Consumer<Progress> way : ways) {
      Progress arm = fork();
      way.accept(arm);
      arms.add(arm.build());
    }
    add(
        arms.isEmpty()
            ? new Filter(NEVER)
            : new Branch(Router.Union.INSTANCE, arms, InputMode.EACH_ROW));
  }

  Plan build() {
    save();
    return pipeline.build();
  }

  private void save() {
    if (arrived != null) {
      pipeline.bind(arrived.slot());
      arrived = null;
    }
  }

  private BitSet known(ElementKind kind) {
    return kind == ElementKind.VERTEX ? vertices : edges;
  }
}
