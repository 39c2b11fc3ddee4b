package io.tendrilgraph.process.language.typeql.runtime.pattern;

import io.tendrilgraph.process.language.typeql.runtime.call.Call;
import io.tendrilgraph.process.language.typeql.runtime.call.Routine;
import io.tendrilgraph.process.language.typeql.runtime.expr.Tuple;
import io.tendrilgraph.process.optimizer.pattern.JoinPlanner;
import io.tendrilgraph.process.optimizer.pattern.PlanBuilder;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.pattern.Operand;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code let $a, $b = f()} or {@code let $a in f()}, for one of the pipeline's own functions. */
public final class CallConstraint extends LetConstraint {
  private final List<Target> targets;
  private final Routine callee;
  private final Operand arguments;
  private final @Nullable Routine caller;
  private final boolean tail;

  /**
   * A call that is not known to be a tail call.
   *
   * @param arguments its expression is a {@link Tuple.Of}
   * @param caller the function whose body this is in, if any
   */
  public CallConstraint(
      List<Target> targets, Routine callee, Operand arguments, @Nullable Routine caller) {
    this(targets, callee, arguments, caller, /* tail= */ false);
  }

  private CallConstraint(
      List<Target> targets,
      Routine callee,
      Operand arguments,
      @Nullable Routine caller,
      boolean tail) {
    super(targets, arguments.reads(), arguments.reads());
    this.targets = targets;
    this.callee = callee;
    this.arguments = arguments;
    this.caller = caller;
    this.tail = tail;
  }

  /** This call, whose results the caller returns as they are. */
  CallConstraint asTailCall() {
    return new CallConstraint(targets, callee, arguments, caller, /* tail= */ true);
  }

  boolean callsItsOwnFunction() {
    return callee == caller;
  }

  @Override
  boolean givesSeveral() {
    return callee.streams();
  }

  @Override
  public boolean isFallible() {
    return true;
  }

  @Override
  public boolean isRecursive() {
    return callee.leadsBackTo(caller);
  }

  @Override
  public void apply(JoinPlanner planner, PlanBuilder plan) {
    List<Slot> slots = targets.stream().map(target -> plan.slotFor(target.variable())).toList();
    Stage call = new Call(callee, (Tuple.Of) arguments.expr(), slots, caller, tail);
    boolean keepsRow = !callee.streams() && targets.stream().allMatch(Target::optional);
    plan.add(
        keepsRow
            ? new FirstMatch(List.of(Plan.of(call)), FirstMatch.Mode.EACH_COPY, /* orRow= */ true)
            : call);
    for (int i = 0; i < slots.size(); i++) {
      plan.receive(targets.get(i).variable(), slots.get(i), targets.get(i).optional());
    }
  }

  @Override
  public String toString() {
    return "let " + targets + (callee.streams() ? " in " : " = ") + callee + arguments;
  }
}
