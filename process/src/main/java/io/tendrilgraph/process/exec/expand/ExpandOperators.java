package io.tendrilgraph.process.exec.expand;

import io.tendrilgraph.process.exec.operator.DistinctSource;
import io.tendrilgraph.process.exec.operator.FilterOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.expr.Adjacent;
import io.tendrilgraph.process.plan.stage.DistinctHop;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.KeyNames;
import io.tendrilgraph.process.plan.stage.MultiHop;
import io.tendrilgraph.process.plan.stage.Properties;
import io.tendrilgraph.process.plan.stage.Values;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Direction;

/** Opens the stages that move a row along edges, or to its element's values. */
public final class ExpandOperators {
  private ExpandOperators() {}

  public static void register(OperatorTable table) {
    table.stage(
        Hop.class,
        (hop, input, scope, demand) ->
            new HopOperator(
                hop,
                AdjacencyLists.of(hop.direction(), hop.labels()),
                input,
                scope.execution(),
                demand));
    table.stage(MultiHop.class, ExpandOperators::multiHop);
    table.condition(Adjacent.class, EdgeFinder::adjacent);
    table.stage(
        DistinctHop.class,
        (stage, input, scope, demand) ->
            new DistinctHopOperator(
                (DistinctSource)
                    scope.open(
                        stage.hop(), input, stage.needs(demand, scope.execution().tracking())),
                scope.execution()));
    table.stage(EdgeEnds.class, EdgeEndsOperator::new);
    table.stage(Values.class, ValuesOperator::new);
    table.stage(Properties.class, PropertiesOperator::new);
    table.stage(KeyNames.class, KeyNamesOperator::new);
  }

  private static Operator multiHop(MultiHop stage, Operator input, Scope scope, Demand demand) {
    // Only the store's own vertices have edges to select.
    boolean anyEdges = !stage.selectors().isEmpty();
    Operator vertices =
        new FilterOperator(
            input, (cell, value, path) -> anyEdges && Cells.isVertex(cell), scope.execution());
    Hop hop = new Hop(Direction.BOTH, List.of(), ElementKind.VERTEX, /* distinct= */ false);
    return new HopOperator(
        hop, AdjacencyLists.of(stage.selectors()), vertices, scope.execution(), demand);
  }
}
