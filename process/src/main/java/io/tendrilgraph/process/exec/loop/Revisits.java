package io.tendrilgraph.process.exec.loop;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.DepthReached;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.OtherEnd;
import io.tendrilgraph.process.plan.expr.SimplePath;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.stage.BindLabels;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.process.plan.stage.Project;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a loop may drop a row that comes to an element which an earlier row has left from.
 */
final class Revisits {
  private Revisits() {}

  /** Whether all that such a row would lead to is a duplicate of something given out before it. */
  static boolean onlyRepeatResults(Loop loop, Demand demand) {
    Loop.Gate before = loop.before();
    Loop.Gate after = loop.after();
    if (!loop.body().isRowWise()
        || !Places.decide(loop.body())
        || !Places.decide(before.emit())
        || !Places.decide(after.emit())) {
      return false;
    }
    // The later row runs out of passes sooner, and what it ends on is only a duplicate if every
    // level is given out. Levels given out on the way in come too late to keep the order.
    boolean givesEveryLevel =
        Junction.ALWAYS.equals(after.emit())
            || (Junction.ALWAYS.equals(before.emit()) && (!demand.ordered() || after.isOpen()));
    Loop.Halt halt = loop.halt();
    return (halt == null
            || (givesEveryLevel && !halt.givesLevel() && halt.condition() instanceof DepthReached))
        && Stream.of(before, after)
            .allMatch(
                gate ->
                    Places.decide(gate.until())
                        || (givesEveryLevel && gate.until() instanceof DepthReached));
  }

  /** Whether the loop's first result is sure not to come by way of such a row. */
  static boolean neverComeFirst(Loop loop) {
    if (goal(loop) == null) {
      return false;
    }
    int hops = 0;
    boolean readsPath = false;
    for (Stage stage : loop.body().stages()) {
      if (isSimplePath(stage)
          || (stage instanceof Project move && move.expr() == OtherEnd.INSTANCE)) {
        readsPath = true;
      } else if (stage instanceof Hop) {
        hops++;
      } else if (!(stage instanceof BindLabels
          || ((stage instanceof Filter || stage instanceof EdgeEnds) && Places.decide(stage)))) {
        return false;
      }
    }
    // With one hop a pass, a path that crosses itself can be cut short there. With more it cannot.
    return hops == 1 || !readsPath;
  }

  /** The condition of a loop that gives out nothing but the rows which come to certain places. */
  static @Nullable Condition goal(Loop loop) {
    Loop.Gate gate = loop.before().isOpen() ? loop.after() : loop.before();
    boolean oneGate = loop.before().isOpen() || loop.after().isOpen();
    boolean byStart = loop.inputMode() == InputMode.EACH_ROW;
    Loop.Halt halt = loop.halt();
    boolean onlyCapped =
        halt == null || (halt.condition() instanceof DepthReached && !halt.givesLevel());
    return oneGate && byStart && onlyCapped && gate.emit() == null && Places.decide(gate.until())
        ? gate.until()
        : null;
  }

  static boolean isSimplePath(Stage stage) {
    return stage instanceof Filter filter && filter.condition() == SimplePath.INSTANCE;
  }
}
