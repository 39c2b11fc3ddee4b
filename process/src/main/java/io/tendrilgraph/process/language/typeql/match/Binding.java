package io.tendrilgraph.process.language.typeql.match;

import io.tendrilgraph.process.language.typeql.runtime.call.Call;
import io.tendrilgraph.process.language.typeql.runtime.call.Routine;
import io.tendrilgraph.process.language.typeql.value.Comparison;
import io.tendrilgraph.process.language.typeql.value.Conversion;
import io.tendrilgraph.process.language.typeql.value.Tuple;
import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.FirstNotNull;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.stage.Assign;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import io.tendrilgraph.process.plan.stage.Unnest;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code let}, in all its forms. A target that is already bound is compared by value. */
public abstract class Binding extends Constraint {
  private static final double ONE_VALUE = 1;
  private static final double SOME_VALUES = 4;

  final List<Target> targets;
  private final List<Variable> assigned;
  private final List<Variable> needs;
  private final boolean several;

  /** A variable, and whether a row that has no value for it is kept. */
  public record Target(Variable variable, boolean optional) {
    @Override
    public String toString() {
      return variable + (optional ? "?" : "");
    }
  }

  private Binding(
      List<Target> targets, List<Variable> reads, List<Variable> needs, boolean several) {
    super(join(variablesOf(targets), reads));
    this.targets = targets;
    this.needs = needs;
    this.several = several;
    assigned = variablesOf(targets);
  }

  /** {@code let $v = value}. */
  public static Binding toValue(Target target, Operand value) {
    return new OfValue(target, value, value.reads(), null, null);
  }

  /** {@code let $v = list[$i]}, where {@code value} is the whole right side. */
  public static Binding toMember(Target target, Operand value, Operand list, Variable place) {
    Expr places = Conversion.of(list.expr(), Conversion.To.PLACES, place.first().at());
    return new OfValue(target, value, list.reads(), place, places);
  }

  /** {@code let $v in list}, where {@code members} gives a list. */
  public static Binding toEach(Target target, Operand members) {
    return new OfMembers(target, members);
  }

  /** {@code let $a, $b = f()} or {@code in f()}. */
  public static Binding toResults(
      List<Target> targets, Routine callee, Operand arguments, @Nullable Routine caller) {
    return new OfResults(targets, callee, arguments, caller);
  }

  private static List<Variable> variablesOf(List<Target> targets) {
    return targets.stream().map(Target::variable).toList();
  }

  @Override
  final @Nullable Variable lacking(BitSet bound) {
    return Variable.firstOutside(bound, needs);
  }

  @Override
  final Cost price(Planner planner) {
    return Cost.of(isFallible(), several ? SOME_VALUES : ONE_VALUE);
  }

  @Override
  final List<Variable> assigned() {
    return assigned;
  }

  /** Where a value for a target is to be put. */
  static Slot slotFor(Target target, Progress progress) {
    return progress.has(target.variable) ? new Slot("found", 0) : target.variable.slot();
  }

  /** Takes up the value that has been put in a target's slot. */
  static void receive(Target target, Slot slot, Progress progress) {
    Variable variable = target.variable;
    if (progress.has(variable)) {
      progress.filter(
          Comparison.EQ.between(new SlotRef(slot), variable.read(), variable.first().at()));
      progress.noteRepeats();
    } else if (!target.optional) {
      progress.filter(new HasResult(new SlotRef(slot)));
    }
    progress.markBound(variable);
  }

  private static final class OfValue extends Binding {
    private final Operand value;
    private final @Nullable Variable place;
    private final @Nullable Expr places;

    OfValue(
        Target target,
        Operand value,
        List<Variable> needs,
        @Nullable Variable place,
        @Nullable Expr places) {
      super(List.of(target), value.reads(), needs, place != null);
      this.value = value;
      this.place = place;
      this.places = places;
    }

    @Override
    boolean isFallible() {
      return value.fallible();
    }

    @Override
    void apply(Planner planner, Progress progress) {
      if (place != null && places != null && !progress.has(place)) {
        progress.add(new Unnest(places));
        progress.arrive(place, null);
      }
      Slot slot = slotFor(targets.get(0), progress);
      progress.add(new Assign(slot, value.expr()));
      receive(targets.get(0), slot, progress);
    }

    @Override
    public String toString() {
      return "let " + targets.get(0) + " = " + value;
    }
  }

  private static final class OfMembers extends Binding {
    private static final Condition NOT_NULL =
        new HasResult(new FirstNotNull(List.of(Current.INSTANCE)));

    private final Operand members;

    OfMembers(Target target, Operand members) {
      super(List.of(target), members.reads(), members.reads(), /* several= */ true);
      this.members = members;
    }

    @Override
    boolean isFallible() {
      return members.fallible();
    }

    @Override
    void apply(Planner planner, Progress progress) {
      progress.add(new Unnest(members.expr()));
      progress.filter(NOT_NULL);
      progress.arrive(targets.get(0).variable, null);
      progress.noteRepeats();
    }

    @Override
    public String toString() {
      return "let " + targets.get(0) + " in " + members;
    }
  }

  private static final class OfResults extends Binding {
    private final Routine callee;
    private final Tuple.Of arguments;
    private final @Nullable Routine caller;
    private boolean tail;

    OfResults(List<Target> targets, Routine callee, Operand arguments, @Nullable Routine caller) {
      super(targets, arguments.reads(), arguments.reads(), callee.streams());
      this.callee = callee;
      this.arguments = (Tuple.Of) arguments.expr();
      this.caller = caller;
    }

    @Override
    boolean isFallible() {
      return true;
    }

    @Override
    boolean recurses() {
      return callee.leadsBackTo(caller);
    }

    @Override
    boolean handsOn(List<Variable> returned) {
      return callee == caller && assigned().equals(returned);
    }

    @Override
    void noteReturned(List<Variable> returned) {
      tail = assigned().equals(returned);
    }

    @Override
    void apply(Planner planner, Progress progress) {
      List<Slot> slots = targets.stream().map(target -> slotFor(target, progress)).toList();
      Stage call = new Call(callee, arguments, slots, caller, tail);
      boolean keepsRow = !callee.streams() && targets.stream().allMatch(Target::optional);
      progress.add(
          keepsRow
              ? new FirstMatch(List.of(Plan.of(call)), FirstMatch.Mode.EACH_COPY, /* orRow= */ true)
              : call);
      for (int i = 0; i < slots.size(); i++) {
        receive(targets.get(i), slots.get(i), progress);
      }
    }

    @Override
    public String toString() {
      return "let " + targets + (callee.streams() ? " in " : " = ") + callee + arguments;
    }
  }
}
