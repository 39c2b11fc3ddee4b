package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.expr.IsKind;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.pattern.MatchRules;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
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

/** The stages chosen so far for a pattern, and what is known of the rows that come out of them. */
public final class PlanBuilder {
  private static final Condition IS_ELEMENT =
      Junction.anyOf(List.of(new IsKind(ElementKind.VERTEX), new IsKind(ElementKind.EDGE)));
  private static final Condition NEVER = Junction.anyOf(List.of());

  private final MatchRules rules;
  private final Pipeline pipeline;
  private final BitSet bound;
  private final BitSet vertices;
  private final BitSet edges;

  /** The variable that the rows are on. Its slot is set only after the tests that thin them out. */
  private @Nullable PatternVariable unsaved;

  private boolean hasDuplicates;

  PlanBuilder(MatchRules rules, BitSet bound) {
    this(rules, new Pipeline(), bound, new BitSet(), new BitSet());
  }

  private PlanBuilder(
      MatchRules rules, Pipeline pipeline, BitSet bound, BitSet vertices, BitSet edges) {
    this.rules = rules;
    this.pipeline = pipeline;
    this.bound = (BitSet) bound.clone();
    this.vertices = (BitSet) vertices.clone();
    this.edges = (BitSet) edges.clone();
  }

  /** A builder for a nested plan that is begun from the rows as they are now. */
  public PlanBuilder fork() {
    save();
    return new PlanBuilder(rules, pipeline.nested(), bound, vertices, edges);
  }

  BitSet bound() {
    return bound;
  }

  public boolean isBound(PatternVariable variable) {
    return variable.isIn(bound);
  }

  void markBound(PatternVariable variable) {
    bound.set(variable.number());
  }

  public boolean isKnownAs(PatternVariable variable, ElementKind kind) {
    return known(kind).get(variable.number());
  }

  public void markAs(PatternVariable variable, ElementKind kind) {
    known(kind).set(variable.number());
  }

  /** Whether one input row can have become several that agree in all named variables. */
  boolean hasDuplicates() {
    return hasDuplicates;
  }

  public void noteDuplicates() {
    hasDuplicates = true;
  }

  /** A variable's value, for the next stage to be added and no later one. */
  public Expr read(PatternVariable variable) {
    return variable == unsaved || pipeline.standsOn(variable.slot())
        ? Current.INSTANCE
        : variable.read();
  }

  public void add(Stage stage) {
    save();
    pipeline.add(stage);
  }

  public void filter(Condition condition) {
    save();
    pipeline.filter(condition);
  }

  /** Tests a variable's element, within its scan if possible. Drops rows where it is no element. */
  public void narrow(PatternVariable variable, Condition test) {
    moveToElement(variable, null);
    pipeline.filter(test);
  }

  /** Moves the rows to a bound variable's value. */
  public void moveTo(PatternVariable variable) {
    if (variable.isConstant()) {
      add(new Project(variable.read()));
    } else if (variable != unsaved) {
      save();
      pipeline.goTo(variable.slot());
    }
  }

  /** As {@link #moveTo}, and drops the rows where it is not an element of the kind, or of any. */
  public void moveToElement(PatternVariable variable, @Nullable ElementKind kind) {
    moveTo(variable);
    if (kind != null && !isKnownAs(variable, kind)) {
      pipeline.filter(new IsKind(kind));
      markAs(variable, kind);
    } else if (!isKnownAs(variable, ElementKind.VERTEX) && !isKnownAs(variable, ElementKind.EDGE)) {
      pipeline.filter(IS_ELEMENT);
    }
  }

  /**
   * Binds a variable to what the rows have just moved to, or compares the two if it is bound.
   *
   * @param kind what the rows are on, if that is known
   */
  public void arrive(PatternVariable variable, @Nullable ElementKind kind) {
    if (isBound(variable)) {
      filter(rules.equal(Current.INSTANCE, variable.read()));
    } else {
      save();
      unsaved = variable;
      markBound(variable);
    }
    if (kind != null) {
      markAs(variable, kind);
    }
  }

  /** The slot in which a stage is to put a value for a variable, before {@link #receive}. */
  public Slot slotFor(PatternVariable variable) {
    return isBound(variable) ? new Slot("found", 0) : variable.slot();
  }

  /**
   * As {@link #arrive}, for a value that has been put in {@link #slotFor the variable's slot}.
   *
   * @param optional whether a row that got no value is kept
   */
  public void receive(PatternVariable variable, Slot slot, boolean optional) {
    if (isBound(variable)) {
      filter(rules.equal(new SlotRef(slot), variable.read()));
      noteDuplicates();
    } else if (!optional) {
      filter(new HasResult(new SlotRef(slot)));
    }
    markBound(variable);
  }

  /** Adds the rows of each of some alternatives, each of which adds its stages to a builder. */
  public void union(List<Consumer<PlanBuilder>> alternatives) {
    if (alternatives.size() == 1) {
      alternatives.get(0).accept(this);
      return;
    }
    List<Plan> arms = new ArrayList<>();
    for (Consumer<PlanBuilder> alternative : alternatives) {
      PlanBuilder arm = fork();
      alternative.accept(arm);
      arms.add(arm.build());
    }
    add(
        arms.isEmpty()
            ? new Filter(NEVER)
            : new Branch(Router.Union.INSTANCE, arms, InputMode.EACH_ROW));
  }

  /** Moves the rows to the candidates of each of some access paths. */
  public void unionOf(List<? extends AccessPath> paths) {
    List<Consumer<PlanBuilder>> alternatives = new ArrayList<>(paths.size());
    paths.forEach(path -> alternatives.add(path::addTo));
    union(alternatives);
  }

  public Plan build() {
    save();
    return pipeline.build();
  }

  private void save() {
    if (unsaved != null) {
      pipeline.bind(unsaved.slot());
      unsaved = null;
    }
  }

  private BitSet known(ElementKind kind) {
    return kind == ElementKind.VERTEX ? vertices : edges;
  }
}
