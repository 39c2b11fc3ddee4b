package io.tendrilgraph.process.language.typeql.runtime.pattern;

import io.tendrilgraph.process.plan.pattern.Conjunction;
import io.tendrilgraph.process.plan.pattern.Constraint;
import io.tendrilgraph.process.plan.pattern.Disjunction;
import io.tendrilgraph.process.plan.pattern.OptionalPattern;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Marks the calls in a function's last pattern whose results the function returns unchanged. The
 * fixed point of a recursion keeps no table for those.
 */
public final class TailCalls {
  private final List<? extends PatternVariable> returned;

  private TailCalls(List<? extends PatternVariable> returned) {
    this.returned = returned;
  }

  /** The same pattern with its tail calls marked, given the variables that are returned. */
  public static Conjunction mark(Conjunction pattern, List<? extends PatternVariable> returned) {
    TailCalls calls = new TailCalls(returned);
    return calls.marked(calls.withTestsInBaseCases(pattern));
  }

  private Conjunction marked(Conjunction pattern) {
    List<Constraint> mentioning = mentioning(pattern);
    if (mentioning.size() != 1) {
      return pattern;
    }
    Constraint only = mentioning.get(0);
    if (only instanceof CallConstraint call && call.computed().equals(returned)) {
      return replace(pattern, call, call.asTailCall());
    }
    return only instanceof Disjunction or
        ? replace(pattern, or, or.with(or.branches().stream().map(this::marked).toList()))
        : pattern;
  }

  /**
   * A test of the returned variables alone holds of all that the function gives, so it need not
   * follow a call of the function itself. Moving it into the other branches makes that a tail call.
   */
  private Conjunction withTestsInBaseCases(Conjunction pattern) {
    List<Constraint> others = mentioning(pattern);
    List<Constraint> tests = others.stream().filter(this::onlyTestsReturned).toList();
    others.removeAll(tests);
    if (tests.isEmpty()
        || others.size() != 1
        || !(others.get(0) instanceof Disjunction or)
        || or.branches().stream().noneMatch(this::returnsOwnCall)
        || !Collections.disjoint(or.inputs(), returned)) {
      return pattern;
    }
    List<Conjunction> branches = new ArrayList<>();
    for (Conjunction branch : or.branches()) {
      List<Constraint> constraints = new ArrayList<>(branch.constraints());
      constraints.addAll(returnsOwnCall(branch) ? List.of() : tests);
      branches.add(branch.with(constraints));
    }
    List<Constraint> rest = new ArrayList<>(pattern.constraints());
    rest.removeAll(tests);
    Conjunction moved = replace(pattern.with(rest), or, or.with(branches));
    // A test such as isa may have been what bound an argument of the call.
    return moved.missingInput() == null ? moved : pattern;
  }

  private boolean onlyTestsReturned(Constraint constraint) {
    return !(constraint instanceof OptionalPattern)
        && !constraint.isFallible()
        && constraint.computed().isEmpty()
        && returned.containsAll(constraint.variables());
  }

  /** Whether the returned variables are simply the results of a call of the function itself. */
  private boolean returnsOwnCall(Conjunction branch) {
    List<Constraint> mentioning = mentioning(branch);
    return mentioning.size() == 1
        && mentioning.get(0) instanceof CallConstraint call
        && call.callsItsOwnFunction()
        && call.computed().equals(returned);
  }

  private List<Constraint> mentioning(Conjunction pattern) {
    List<Constraint> mentioning = new ArrayList<>(pattern.constraints());
    mentioning.removeIf(each -> Collections.disjoint(each.variables(), returned));
    return mentioning;
  }

  private static Conjunction replace(Conjunction pattern, Constraint old, Constraint replacement) {
    List<Constraint> constraints = new ArrayList<>(pattern.constraints());
    constraints.set(constraints.indexOf(old), replacement);
    return pattern.with(constraints);
  }
}
