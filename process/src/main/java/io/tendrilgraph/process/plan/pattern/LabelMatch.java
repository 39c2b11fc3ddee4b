package io.tendrilgraph.process.plan.pattern;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Gremlin's {@code match}: extends each row by each way in which all the clauses hold, in no set
 * order. Its variables are labels of the path, so the clauses can read them as any step does. They
 * are put in order, as a {@link Match}, when the first row arrives. What the rows are then on is
 * not defined.
 *
 * @param bound labels that every row has, and from which some order reaches every clause
 */
public record LabelMatch(List<Clause> clauses, Set<String> bound) implements Stage {
  public LabelMatch {
    clauses = List.copyOf(clauses);
    bound = Set.copyOf(bound);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_PATH, Trait.BINDS);
  }

  @Override
  public String toString() {
    return clauses.stream().map(Clause::toString).collect(Collectors.joining("; ", "match{", "}"));
  }
}
