package io.tendrilgraph.process.exec.subquery;

import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.stage.Count;
import io.tendrilgraph.process.plan.stage.DropDuplicates;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.MergeRows;
import io.tendrilgraph.process.plan.stage.MultiHop;
import java.util.ArrayList;
import java.util.List;

/**
 * A nested plan, cut where it stops being able to run on many outer rows at once.
 *
 * @param head the stages for a {@link BatchRun}
 * @param tail the rest, which is begun afresh for each outer row
 * @param between what the tail needs of the head
 */
record SplitPlan(List<Stage> head, List<Stage> tail, Demand between) {
  static SplitPlan of(List<Stage> stages, Demand demand, Execution execution) {
    Demand[] demands = new Demand[stages.size() + 1];
    demands[stages.size()] = demand;
    for (int i = stages.size() - 1; i >= 0; i--) {
      demands[i] = stages.get(i).needs(demands[i + 1], execution.tracking());
    }
    List<Stage> head = new ArrayList<>();
    int cut = 0;
    for (; cut < stages.size() && !isCountedHop(stages, cut); cut++) {
      Stage stage = stages.get(cut);
      if (stage.keepsOrderAndBulks()) {
        head.add(stage);
      } else if (!isMerge(stage)
          || execution.mergesShow()
          || hops(head) > 1
          || demands[cut + 1] == Demand.EXACT) {
        // One hop from one vertex leaves next to nothing to merge, so such a merge is left out.
        break;
      }
    }
    return new SplitPlan(head, stages.subList(cut, stages.size()), demands[cut]);
  }

  /** Such a hop adds up degrees, which is quicker than any batch of its rows. */
  private static boolean isCountedHop(List<Stage> stages, int at) {
    return isHop(stages.get(at)) && at + 1 < stages.size() && stages.get(at + 1) == Count.INSTANCE;
  }

  private static boolean isMerge(Stage stage) {
    return stage.equals(MergeRows.USUAL) || stage == DropDuplicates.INSTANCE;
  }

  static boolean isHop(Stage stage) {
    return stage instanceof Hop || stage instanceof MultiHop;
  }

  static int hops(List<Stage> stages) {
    int hops = 0;
    for (Stage stage : stages) {
      hops += isHop(stage) ? 1 : 0;
    }
    return hops;
  }

  /**
   * Whether running the head by the batch saves more than copying its results to the tail costs.
   */
  boolean repaysCopying() {
    return head.size() > hops(head) || (!head.isEmpty() && tail.isEmpty());
  }
}
