package io.tendrilgraph.process.step;

import io.tendrilgraph.process.optimizer.Optimizer;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanTemplate;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.process.plan.stage.Sort;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A logical plan, perhaps with parameters, that remembers its optimised form. Queries of one shape
 * share one, from any thread, and so are optimised once.
 */
public final class PreparedPlan implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Optimized(
      Usage usage, Tracking tracking, boolean mergesShow, PlanTemplate template) {}

  private final Plan logical;
  private final transient @Nullable Optimizer optimizer;
  private transient volatile @Nullable Optimized last;
  private transient volatile @Nullable Boolean sorts;

  public PreparedPlan(Plan logical) {
    this(logical, Optimizer.STANDARD);
  }

  PreparedPlan(Plan logical, Optimizer optimizer) {
    this.logical = logical;
    this.optimizer = optimizer;
  }

  Optimizer optimizer() {
    return optimizer == null ? Optimizer.STANDARD : optimizer;
  }

  public Plan logical() {
    return logical;
  }

  /** The optimised plan, with its parameters bound. */
  Plan optimized(Usage usage, Tracking tracking, boolean mergesShow, List<?> arguments) {
    Optimized known = last;
    if (known == null
        || known.tracking != tracking
        || known.mergesShow != mergesShow
        || !known.usage.equals(usage)) {
      Optimizer rules = mergesShow ? Optimizer.KEEPING_MERGES : optimizer();
      known =
          new Optimized(
              usage,
              tracking,
              mergesShow,
              new PlanTemplate(rules.optimize(logical, usage, tracking)));
      last = known;
    }
    return known.template.bind(arguments);
  }

  /** Whether there is a sort anywhere in the plan. */
  boolean sorts() {
    Boolean known = sorts;
    if (known == null) {
      known = logical.contains(Sort.class);
      sorts = known;
    }
    return known;
  }
}
