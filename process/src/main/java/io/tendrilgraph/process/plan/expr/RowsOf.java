package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A list with an item for each row that a plan gives when begun from this one, in order.
 *
 * @param item null for the row's current value, with an element left as its {@link
 *     io.tendrilgraph.process.value.ElementRef}
 */
public record RowsOf(Plan plan, @Nullable Expr item) implements Expr {
  /** For a language that reads refs inside lists, and so needs no element made. */
  public static RowsOf asRefs(Plan plan) {
    return new RowsOf(plan, null);
  }

  public static RowsOf asRefs(List<Stage> stages) {
    return asRefs(new Plan(stages));
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public Usage nestedUsage(Usage own) {
    return Usage.ALL;
  }

  @Override
  public boolean alwaysGivesResult() {
    return true;
  }

  @Override
  public String toString() {
    return "list(" + plan + (item == null || item == Current.INSTANCE ? "" : "," + item) + ")";
  }
}
