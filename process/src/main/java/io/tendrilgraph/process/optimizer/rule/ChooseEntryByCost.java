package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.optimizer.filter.EntryPlanner;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.process.plan.expr.Exists;
import io.tendrilgraph.process.plan.expr.HasId;
import io.tendrilgraph.process.plan.expr.HasLabel;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.ValueMatches;
import io.tendrilgraph.process.plan.pattern.LabelMatch;
import io.tendrilgraph.process.plan.stage.Count;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.DistinctHop;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.ScanEntry;
import io.tendrilgraph.process.plan.stage.SingleRow;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Joins a query's first scan with the hops and filters after it, if a test lies beyond a hop, so
 * that the end from which to enter them can be chosen when they run. The plan reads as it did.
 *
 * <pre>
 * start.scan(post).out.filter(name.eq(x)).count  =>  start.{scan(post).out.filter(name.eq(x))}.count
 * </pre>
 */
public final class ChooseEntryByCost extends Rule<Scan> {
  public ChooseEntryByCost() {
    super(Scan.class);
  }

  @Override
  protected @Nullable Rewrite apply(Scan scan, RewriteContext context) {
    if (scan.ids() != null || scan.topN() != null || context.neighbour(-1) != SingleRow.INSTANCE) {
      return null;
    }
    List<Stage> ahead = new ArrayList<>();
    int taken = 0;
    boolean moved = false;
    for (Stage next = context.neighbour(1);
        next != null && EntryPlanner.looksPast(next);
        next = context.neighbour(ahead.size() + 1)) {
      ahead.add(next);
      moved |= next.moves();
      if (next instanceof Filter filter && (moved ? narrows(filter) : hasFarTest(filter))) {
        taken = ahead.size();
      } else if (next instanceof LabelMatch) {
        taken = narrows(next) ? ahead.size() : taken;
        break;
      }
    }
    if (taken == 0 && !hasFarTest(scan.condition())) {
      return null;
    }
    ScanEntry entry = new ScanEntry(scan, new Plan(ahead.subList(0, taken)), limit(context));
    return new Rewrite(1 + taken, List.of(entry));
  }

  private static boolean hasFarTest(PlanNode node) {
    if (node instanceof Exists exists) {
      return exists.plan().contains(Hop.class) && narrows(exists.plan());
    }
    return (node instanceof Filter || (node instanceof Junction junction && junction.all()))
        && node.children().stream().anyMatch(ChooseEntryByCost::hasFarTest);
  }

  private static boolean narrows(PlanNode node) {
    return node.contains(HasProperty.class)
        || node.contains(HasId.class)
        || node.contains(HasLabel.class)
        || (node.contains(ValueMatches.class) && !node.contains(Count.class));
  }

  /** The first limit that the rows come to before any stage reads them all. */
  private static long limit(RewriteContext context) {
    int offset = 1;
    Stage next = context.neighbour(offset);
    while (next != null
        && (next.isRowWise() || next instanceof Dedup || next instanceof DistinctHop)) {
      next = context.neighbour(++offset);
    }
    return next instanceof Range range ? range.high() : Usage.UNLIMITED;
  }
}
