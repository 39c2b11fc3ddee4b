package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.DepthReached;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.OtherEnd;
import io.tendrilgraph.process.plan.expr.SimplePath;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.loop.PathSearch;
import io.tendrilgraph.process.plan.stage.BindLabels;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where only the first result of a loop to a goal is read, visits each element once, since the
 * first result never comes by way of a revisit. If the body is one hop and filters, the search also
 * goes backwards from the goal.
 *
 * <pre>
 * loop([out]until(code.eq(X))).range(0,1)  =>  loop([out]until(code.eq(X)),fromBothEnds).range(0,1)
 * </pre>
 */
public final class SearchFirstPathFromBothEnds extends Rule<Loop> {
  public SearchFirstPathFromBothEnds() {
    super(Loop.class);
  }

  @Override
  protected @Nullable Rewrite apply(Loop loop, RewriteContext context) {
    Condition goal =
        context.usage().limit() == 1 && loop.options() == null && loop.search() == null
            ? goalOf(loop)
            : null;
    if (goal == null || !revisitsNeverComeFirst(loop.body())) {
      return null;
    }
    PathSearch search = searchFor(loop, goal);
    return search == null && loop.skipsRevisits()
        ? null
        : Rewrite.to(loop.skippingRevisits(search));
  }

  /** The condition of a loop that emits nothing but the rows which reach certain elements. */
  private static @Nullable Condition goalOf(Loop loop) {
    Loop.Gate gate = loop.before().isOpen() ? loop.after() : loop.before();
    boolean hasOneGate = loop.before().isOpen() || loop.after().isOpen();
    Condition until = gate.until();
    return hasOneGate
            && loop.inputMode() == InputMode.EACH_ROW
            && (loop.halt() == null || loop.halt().onlyCapsDepth())
            && gate.emit() == null
            && until != null
            && canBeTestedAnywhere(until)
        ? until
        : null;
  }

  /** The search tests other elements than the loop would, and in another order. */
  private static boolean canBeTestedAnywhere(PlanNode node) {
    return node.dependsOnlyOnCurrent() && !node.has(Trait.MAY_FAIL) && !node.has(Trait.MAY_NOT_END);
  }

  private static boolean revisitsNeverComeFirst(Plan body) {
    int hops = 0;
    boolean readsPath = false;
    for (Stage stage : body.stages()) {
      if (isSimplePath(stage)
          || (stage instanceof Project project && project.expr() == OtherEnd.INSTANCE)) {
        readsPath = true;
      } else if (stage instanceof Hop) {
        hops++;
      } else if (!(stage instanceof BindLabels
          || stage instanceof EdgeEnds
          || (stage instanceof Filter && canBeTestedAnywhere(stage)))) {
        return false;
      }
    }
    // With one hop a pass, a path that crosses itself can be cut short there. With more it cannot.
    return hops == 1 || !readsPath;
  }

  private static @Nullable PathSearch searchFor(Loop loop, Condition goal) {
    List<Stage> body = loop.body().stages();
    if (body.isEmpty() || !(body.get(0) instanceof Hop hop) || hop.target() != ElementKind.VERTEX) {
      return null;
    }
    List<Condition> filters = new ArrayList<>();
    boolean simple = false;
    for (Stage stage : body.subList(1, body.size())) {
      if (isSimplePath(stage)) {
        simple = true;
      } else if (stage instanceof Filter filter) {
        filters.add(filter.condition());
      } else {
        return null;
      }
    }
    boolean testsStart = !loop.before().isOpen();
    // A level that halts the loop has passed the gate after the body, but not the one before it.
    long maxHops =
        loop.halt() != null && loop.halt().condition() instanceof DepthReached cap
            ? cap.depth() - (testsStart ? 1 : 0)
            : Long.MAX_VALUE;
    return new PathSearch(hop, Junction.allOf(filters), simple, goal, testsStart, maxHops);
  }

  private static boolean isSimplePath(Stage stage) {
    return stage instanceof Filter filter && filter.condition() == SimplePath.INSTANCE;
  }
}
