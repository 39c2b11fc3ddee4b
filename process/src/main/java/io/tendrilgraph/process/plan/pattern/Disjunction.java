package io.tendrilgraph.process.plan.pattern;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** At least one of some patterns holds. */
public final class Disjunction implements Constraint {
  private final List<Conjunction> branches;
  private final List<PatternVariable> variables;
  private final List<PatternVariable> common;
  private final List<PatternVariable> inputs;
  private final BitSet variableSet;
  private final boolean fallible;

  /** By which of the variables are bound. Without it, nesting would take exponential time. */
  private final Map<BitSet, Optional<PatternVariable>> missingInputs = new ConcurrentHashMap<>();

  /** {@code common} has the outer variables that every branch can bind. */
  public Disjunction(List<Conjunction> branches, List<? extends PatternVariable> common) {
    this.branches = List.copyOf(branches);
    this.common = List.copyOf(common);
    variables = branches.stream().flatMap(branch -> branch.outer().stream()).distinct().toList();
    inputs = new ArrayList<>(variables);
    inputs.removeAll(common);
    variableSet = PatternVariable.setOf(variables);
    fallible = branches.stream().anyMatch(Conjunction::isFallible);
  }

  public List<Conjunction> branches() {
    return branches;
  }

  public Disjunction with(List<Conjunction> newBranches) {
    return new Disjunction(newBranches, common);
  }

  /** The variables that only some branches can bind, and that must therefore be bound first. */
  public List<PatternVariable> inputs() {
    return inputs;
  }

  /** A new set of those of its variables that are bound. */
  public BitSet boundAmong(BitSet bound) {
    BitSet given = (BitSet) bound.clone();
    given.and(variableSet);
    return given;
  }

  @Override
  public List<PatternVariable> variables() {
    return variables;
  }

  @Override
  public @Nullable PatternVariable missingInput(BitSet bound) {
    PatternVariable input = PatternVariable.firstUnbound(inputs, bound);
    if (input != null) {
      return input;
    }
    return missingInputs
        .computeIfAbsent(
            boundAmong(bound),
            given ->
                branches.stream()
                    .map(branch -> branch.missingInput(given))
                    .filter(Objects::nonNull)
                    .findFirst())
        .orElse(null);
  }

  @Override
  public boolean isFallible() {
    return fallible;
  }

  @Override
  public boolean isRecursive() {
    // A call is fallible, so most patterns need not be searched for one.
    return fallible && branches.stream().anyMatch(Conjunction::isRecursive);
  }

  @Override
  public String toString() {
    return branches.stream().map(Conjunction::toString).collect(Collectors.joining(" or "));
  }
}
