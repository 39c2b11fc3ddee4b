package io.tendrilgraph.process.language.typeql.runtime.pattern;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.runtime.call.Call;
import io.tendrilgraph.process.language.typeql.value.Conversion;
import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.optimizer.pattern.CustomConstraint;
import io.tendrilgraph.process.optimizer.pattern.JoinPlanner;
import io.tendrilgraph.process.optimizer.pattern.PlanBuilder;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.FirstNotNull;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.pattern.Operand;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
import io.tendrilgraph.process.plan.stage.Assign;
import io.tendrilgraph.process.plan.stage.Unnest;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code let} that can give several values, or several variables. A target that is already bound
 * is compared by value. A plain {@code let} is the engine's {@link ComputedConstraint}.
 */
public abstract class LetConstraint implements CustomConstraint {

  private final List<PatternVariable> targets;
  private final List<PatternVariable> inputs;
  private final List<PatternVariable> variables;

  /** A variable, and whether a row that has no value for it is kept. */
  public record Target(PatternVariable variable, boolean optional) {
    @Override
    public String toString() {
      return variable + (optional ? "?" : "");
    }
  }

  /** {@code inputs} are those of the variables in {@code reads} that must be bound first. */
  LetConstraint(List<Target> targets, List<PatternVariable> reads, List<PatternVariable> inputs) {
    this.targets = targets.stream().map(Target::variable).toList();
    this.inputs = inputs;
    variables = PatternVariable.concat(this.targets, reads);
  }

  /** {@code let $v = list[$i]}, where {@code value} is the whole right side. */
  public static LetConstraint subscript(
      Target target, Operand value, Operand list, PatternVariable index, Position at) {
    return new Subscript(
        target, value, list, index, Conversion.of(list.expr(), Conversion.To.PLACES, at));
  }

  /** {@code let $v in list}, where {@code members} gives a list. */
  public static LetConstraint each(Target target, Operand members) {
    return new EachMember(target, members);
  }

  boolean givesSeveral() {
    return true;
  }

  @Override
  public final List<PatternVariable> variables() {
    return variables;
  }

  @Override
  public final List<PatternVariable> computed() {
    return targets;
  }

  @Override
  public final @Nullable PatternVariable missingInput(BitSet bound) {
    return PatternVariable.firstUnbound(inputs, bound);
  }

  @Override
  public final Cost cost(JoinPlanner planner) {
    return Cost.of(isFallible(), givesSeveral() ? Call.STREAM_ROWS : 1);
  }

  /** An index that nothing else has bound takes each position of the list. */
  private static final class Subscript extends LetConstraint {
    private final Target target;
    private final Operand value;
    private final PatternVariable index;
    private final Expr positions;

    Subscript(Target target, Operand value, Operand list, PatternVariable index, Expr positions) {
      super(List.of(target), value.reads(), list.reads());
      this.target = target;
      this.value = value;
      this.index = index;
      this.positions = positions;
    }

    @Override
    public boolean isFallible() {
      return value.fallible();
    }

    @Override
    public void apply(JoinPlanner planner, PlanBuilder plan) {
      if (!plan.isBound(index)) {
        plan.add(new Unnest(positions));
        plan.arrive(index, null);
      }
      Slot slot = plan.slotFor(target.variable());
      plan.add(new Assign(slot, value.expr()));
      plan.receive(target.variable(), slot, target.optional());
    }

    @Override
    public String toString() {
      return "let " + target + " = " + value;
    }
  }

  private static final class EachMember extends LetConstraint {
    private static final Condition NOT_NULL =
        new HasResult(new FirstNotNull(List.of(Current.INSTANCE)));

    private final Target target;
    private final Operand members;

    EachMember(Target target, Operand members) {
      super(List.of(target), members.reads(), members.reads());
      this.target = target;
      this.members = members;
    }

    @Override
    public boolean isFallible() {
      return members.fallible();
    }

    @Override
    public void apply(JoinPlanner planner, PlanBuilder plan) {
      plan.add(new Unnest(members.expr()));
      plan.filter(NOT_NULL);
      plan.arrive(target.variable(), null);
      plan.noteDuplicates();
    }

    @Override
    public String toString() {
      return "let " + target + " in " + members;
    }
  }
}
