package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.Router;
import io.tendrilgraph.process.plan.stage.Seek;
import org.jspecify.annotations.Nullable;

/**
 * Copies the tests after a union into those of its arms that are seeks, where an id or an index can
 * serve them. The filter stays, for the other arms.
 *
 * <pre>
 * union[seek(a), seek(b)].filter(k == 1)  =>  union[seek(a,k == 1), seek(b,k == 1)].filter(k == 1)
 * </pre>
 */
public final class CopyFilterIntoUnion extends Rule<Branch> {
  public CopyFilterIntoUnion() {
    super(Branch.class);
  }

  @Override
  protected @Nullable Rewrite apply(Branch branch, RewriteContext context) {
    if (branch.router() != Router.Union.INSTANCE) {
      return null;
    }
    PlanNode narrowed =
        branch.mapChildren(child -> child instanceof Plan arm ? narrow(arm, context) : child);
    return narrowed == branch ? null : Rewrite.to((Stage) narrowed);
  }

  private static Plan narrow(Plan arm, RewriteContext context) {
    if (arm.stages().size() == 1 && arm.stages().get(0) instanceof Seek seek && seek.isBare()) {
      SeekFilters filters = new SeekFilters(seek, context);
      return filters.foundPredicate() ? Plan.of(filters.narrowed()) : arm;
    }
    return arm;
  }
}
