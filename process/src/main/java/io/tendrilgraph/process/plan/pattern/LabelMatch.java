package io.tendrilgraph.process.plan.pattern;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gremlin's {@code match}: extends each row by each way in which all the clauses hold, in no set
 * order. Its variables are labels of the path, so the clauses can read them as any step does. They
 * are put in order, as a {@link Match}, when the first row arrives. What the rows are then on is
 * not defined.
 *
 * @param bound labels that every row has, and from which some order reaches every clause
 * @param fixed the stages to run, if their order is known without statistics
 */
public record LabelMatch(List<Clause> clauses, Set<String> bound, @Nullable Plan fixed)
    implements Stage {
  public LabelMatch {
    clauses = List.copyOf(clauses);
    bound = Set.copyOf(bound);
  }

  public LabelMatch(List<Clause> clauses, Set<String> bound) {
    this(clauses, bound, null);
  }

  @Override
  public Usage nestedUsage(Usage own) {
    return own;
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
