package io.tendrilgraph.process.exec.loop;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Exists;
import io.tendrilgraph.process.plan.expr.OtherEnd;
import io.tendrilgraph.process.plan.stage.BindLabels;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.RetainLabels;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/**
 * Picks the rows of a level from which one more pass can reach an element that meets a condition.
 * Many paths end on each vertex, and this asks once for the vertex and makes no path.
 */
final class LookAhead {
  /** A smaller level does not repay the opening of more operators. */
  static final int MIN_ROWS = 16;

  private static final int SLICE = 256;

  private final RowTest reaches;
  private final Execution execution;
  private final Batch slice = new Batch();
  private final Batch picked = new Batch();
  private final boolean[] passed = new boolean[SLICE];

  private LookAhead(Plan pass, Scope scope) {
    Scope placeless = new Scope(scope.execution().withoutPlaces());
    execution = placeless.execution();
    reaches = placeless.compile(new Exists(pass));
  }

  /** Returns null if anything could tell that the body was not run for the other rows. */
  static @Nullable LookAhead of(Plan body, Condition wanted, Scope scope) {
    if (!readsOnlyElement(wanted) || !wanted.isHarmless()) {
      return null;
    }
    // Leaving out the tests that read the path only picks more rows.
    List<Stage> pass = new ArrayList<>();
    boolean onVertex = true;
    for (Stage stage : body.stages()) {
      if (stage instanceof Hop hop && onVertex) {
        pass.add(hop);
        onVertex = hop.target() == ElementKind.VERTEX;
      } else if (!onVertex
          && (stage instanceof EdgeEnds || stage.equals(new Project(OtherEnd.INSTANCE)))) {
        pass.add(stage instanceof EdgeEnds ? stage : new EdgeEnds(Direction.BOTH));
        onVertex = true;
      } else if (stage instanceof Filter && stage.isHarmless()) {
        if (readsOnlyElement(stage)) {
          pass.add(stage);
        }
      } else if (!(stage instanceof BindLabels || stage instanceof RetainLabels)) {
        return null;
      }
    }
    pass.add(new Filter(wanted));
    return onVertex && body.contains(Hop.class) ? new LookAhead(new Plan(pass), scope) : null;
  }

  private static boolean readsOnlyElement(PlanNode test) {
    return test.dependsOnlyOnCurrent() && !Footprint.of(test).reads(Footprint.Part.SIDE_EFFECTS);
  }

  /** A copy of the rows that may lead to a wanted one, good until the next call. */
  Batch pick(Batch level) {
    execution.resume();
    picked.clear();
    for (int start = 0; start < level.size(); start += SLICE) {
      slice.clear();
      int end = Math.min(level.size(), start + SLICE);
      for (int row = start; row < end; row++) {
        slice.add(level.cell(row), level.value(row), 1, null);
      }
      reaches.testAll(slice, passed);
      for (int row = start; row < end; row++) {
        if (passed[row - start]) {
          picked.add(level, row);
        }
      }
    }
    return picked;
  }
}
