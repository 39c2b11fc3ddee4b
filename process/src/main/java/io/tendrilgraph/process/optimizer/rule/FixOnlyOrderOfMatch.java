package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.optimizer.pattern.ClauseJoins;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.pattern.LabelMatch;
import org.jspecify.annotations.Nullable;

/**
 * Gives a match its plan now, if statistics could not choose a better one. The plan is then
 * optimised and cached with the rest, and not made for each run.
 *
 * <pre>
 * match{a.out = b; b.filter(x)}  =>  the same, run as move(a).out.arrive(b).filter(x)
 * </pre>
 */
public final class FixOnlyOrderOfMatch extends Rule<LabelMatch> {
  public FixOnlyOrderOfMatch() {
    super(LabelMatch.class);
  }

  @Override
  protected @Nullable Rewrite apply(LabelMatch match, RewriteContext context) {
    // The plan repeats the clauses, which would double the work with each level of nesting.
    boolean nests = match.clauses().stream().anyMatch(clause -> clause.contains(LabelMatch.class));
    Plan plan = (match.fixed() != null || nests) ? null : ClauseJoins.inOnlyOrder(match);
    return plan == null ? null : Rewrite.to(new LabelMatch(match.clauses(), match.bound(), plan));
  }
}
