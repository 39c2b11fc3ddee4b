package io.tendrilgraph.process.exec.pattern;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.InPlaceOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.pattern.ArriveAt;
import io.tendrilgraph.process.plan.pattern.CloseEdge;
import io.tendrilgraph.process.plan.pattern.LabelMap;
import io.tendrilgraph.process.plan.pattern.PathLabel;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Opens the stages and expressions that bind and read a pattern's labels. */
public final class PatternOperators {
  private PatternOperators() {}

  public static void register(OperatorTable table) {
    table.stage(ArriveAt.class, PatternOperators::arriveAt);
    table.stage(
        CloseEdge.class,
        (stage, input, scope, demand) -> new CloseEdgeOperator(stage, input, scope.execution()));
    table.expr(PathLabel.class, (node, scope) -> new PathLabelEvaluator(node.label()));
    table.expr(LabelMap.class, PatternOperators::labelMap);
  }

  private static Operator arriveAt(ArriveAt stage, Operator input, Scope scope, Demand demand) {
    Execution execution = scope.execution();
    Set<String> labels = Collections.singleton(stage.label());
    boolean tracksPath = execution.tracking() == Tracking.PATH;
    return new InPlaceOperator(input, execution) {
      @Override
      protected void change(Batch rows) {
        int kept = 0;
        for (int row = 0; row < rows.size(); row++) {
          long cell = rows.cell(row);
          Object value = rows.value(row);
          PathNode path = rows.path(row);
          PathNode bound = PathNode.last(path, stage.label());
          if (bound == null) {

            rows.setPath(
                row,
                (tracksPath && path != null && path.standsOn(cell, value))
                    ? path.named(labels)
                    : PathNode.extend(path, cell, value, labels));
          }
          if (bound == null || isOn(bound, cell, value)) {
            rows.keep(row, kept++);
          }
        }
        rows.truncate(kept);
      }

      private boolean isOn(PathNode place, long cell, @Nullable Object value) {
        return (cell == Cells.VALUE || place.cell() == Cells.VALUE)
            ? Objects.equals(execution.object(cell, value), execution.objectAt(place))
            : cell == place.cell();
      }
    };
  }

  private static Evaluator.Pure labelMap(LabelMap node, Scope scope) {
    Execution execution = scope.execution();
    return (cell, value, path) -> {
      Map<String, @Nullable Object> map = new HashMap<>();
      for (String label : node.labels()) {
        PathNode place = PathNode.last(path, label);
        if (place != null) {
          map.put(label, execution.objectAt(place));
        }
      }
      return map;
    };
  }

  private record PathLabelEvaluator(String label) implements Evaluator.Pure {
    @Override
    public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
      PathNode place = PathNode.last(path, label);
      return place == null ? Expr.NOTHING : Cells.result(place.cell(), place.value());
    }
  }
}
