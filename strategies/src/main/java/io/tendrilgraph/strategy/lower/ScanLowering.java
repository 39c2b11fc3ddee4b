package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.SingleRow;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GraphStep;

/** {@code V()} and {@code E()}. */
public final class ScanLowering {
  private ScanLowering() {}

  static void register(LoweringTable table) {
    table.stages(
        GraphStep.class,
        (step, context) ->
            step.isStartStep()
                ? List.of(SingleRow.INSTANCE, scan(step, context))
                : List.of(scan(step, context)));
  }

  public static boolean accepts(GraphStep<?, ?> step) {
    return step.getClass() == GraphStep.class && step.getIds() != null;
  }

  public static Scan scan(GraphStep<?, ?> step, LoweringContext context) {
    StaysStock.unless(accepts(step));
    return new Scan(
        step.returnsVertex() ? ElementKind.VERTEX : ElementKind.EDGE,
        step.getIds().length == 0 ? null : context.operands().ids(step),
        Junction.ALWAYS);
  }
}
