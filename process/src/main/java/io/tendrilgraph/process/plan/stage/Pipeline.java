package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.SlotRef;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stages of a plan so far. It knows which variable is the rows' current element, so that
 * reading that one costs no binding.
 */
public final class Pipeline {
  private final List<Stage> stages = new ArrayList<>();
  private @Nullable Slot standing;

  /** A pipeline for a plan that is begun from the rows as they are now. */
  public Pipeline nested() {
    Pipeline nested = new Pipeline();
    nested.standing = standing;
    return nested;
  }

  public Pipeline add(Stage stage) {
    if (!stage.staysInPlace() || (stage instanceof Assign assign && assign.slot() == standing)) {
      standing = null;
    }
    stages.add(stage);
    return this;
  }

  /**
   * Binds a slot to the rows' current element. If nothing reads it further on, that costs nothing.
   */
  public Pipeline bind(Slot slot) {
    add(new Assign(slot, Current.INSTANCE));
    standing = slot;
    return this;
  }

  /** Whether the rows' current element is a slot's value. */
  public boolean standsOn(Slot slot) {
    return standing == slot;
  }

  /** A slot's value, for the next stage to be added and no later one. */
  public Expr read(Slot slot) {
    return standsOn(slot) ? Current.INSTANCE : new SlotRef(slot);
  }

  /** Moves the rows to a slot's value, and drops those that have none. */
  public Pipeline goTo(Slot slot) {
    if (!standsOn(slot)) {
      add(new Project(new SlotRef(slot)));
      standing = slot;
    }
    return this;
  }

  public Pipeline filter(Condition condition) {
    return condition.equals(Junction.ALWAYS) ? this : add(new Filter(condition));
  }

  public Plan build() {
    return new Plan(stages);
  }
}
