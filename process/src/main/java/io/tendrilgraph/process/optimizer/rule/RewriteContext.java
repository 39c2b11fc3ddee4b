package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Usage;
import org.jspecify.annotations.Nullable;

/** What a rule knows of a stage's place in the query. */
public interface RewriteContext {
  /** How the stage's rows are used. */
  Usage usage();

  /** How the next stage's rows are used. There must be a next stage. */
  Usage usageOfNext();

  Tracking tracking();

  /**
   * A stage of the same plan, or null past its ends: 1 is the next and -1 the one before. The rules
   * have finished with the later stages, and have not yet seen the earlier ones or any nested plan.
   */
  @Nullable Stage neighbour(int offset);
}
