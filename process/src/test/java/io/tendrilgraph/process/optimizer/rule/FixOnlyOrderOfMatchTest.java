package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.pattern.Clause;
import io.tendrilgraph.process.plan.pattern.LabelMatch;
import io.tendrilgraph.process.plan.stage.BindLabels;
import java.util.List;
import java.util.Set;
import org.junit.Test;

public class FixOnlyOrderOfMatchTest extends RuleAssert {
  private static final Stage BIND = new BindLabels(Set.of("a"), /* justMoved= */ true);

  public FixOnlyOrderOfMatchTest() {
    super(new FixOnlyOrderOfMatch());
  }

  private static Clause hop(String start, String end) {
    return new Clause(start, Plan.of(OUT), end, Set.of(start), Set.of(end));
  }

  private static Stage match(Clause... clauses) {
    return new LabelMatch(List.of(clauses), Set.of("a"));
  }

  @Test
  public void fixesAChain() {
    assertFires(
        Tracking.BINDINGS,
        "bind[a].match{@b.out[] = @c; @a.out[] = @b}.count",
        BIND,
        match(hop("b", "c"), hop("a", "b")),
        COUNT);
  }

  @Test
  public void leavesAChoiceOfHopsToStatistics() {
    assertDoesNotFire(Tracking.BINDINGS, BIND, match(hop("a", "b"), hop("a", "c")));
  }
}
