package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.stage.Hop;
import java.util.List;

/** An operator that may leave out rows which the stages after it are sure to drop. */
public interface LooksAhead {
  /** Says that its rows go only to the stages from the one at {@code next} on. */
  void followedBy(List<Stage> stages, int next, Scope scope);

  /** Calls {@link #followedBy} on an operator that wants to know. */
  static void inform(Operator operator, List<Stage> stages, int next, Scope scope) {
    if (next < stages.size()
        && stages.get(next - 1) instanceof Hop
        && operator instanceof LooksAhead looking) {
      looking.followedBy(stages, next, scope);
    }
  }
}
