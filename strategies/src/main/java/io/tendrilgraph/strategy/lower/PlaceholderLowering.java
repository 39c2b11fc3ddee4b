package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Stage;
import java.util.List;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.step.GValueHolder;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.RangeGlobalStepPlaceholder;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.TailGlobalStepPlaceholder;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.VertexStepPlaceholder;

/**
 * The steps that stand for others until a strategy has put in their variables. The plan cache meets
 * them, as it reads a query before the strategies.
 */
final class PlaceholderLowering {
  private PlaceholderLowering() {}

  static void register(LoweringTable table) {
    table.stages(VertexStepPlaceholder.class, (step, context) -> lower(step, table, context));
    table.stages(RangeGlobalStepPlaceholder.class, (step, context) -> lower(step, table, context));
    table.stages(TailGlobalStepPlaceholder.class, (step, context) -> lower(step, table, context));
  }

  private static List<Stage> lower(
      GValueHolder<?, ?> step, LoweringTable table, LoweringContext context) {
    StaysStock.unless(!step.isParameterized());
    Step<?, ?> concrete = step.asConcreteStep();
    return Objects.requireNonNull(table.find(concrete)).lower(concrete, context);
  }
}
