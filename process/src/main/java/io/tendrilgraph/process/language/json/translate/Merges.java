package io.tendrilgraph.process.language.json.translate;

import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.MergeRows;
import io.tendrilgraph.process.plan.stage.PerIteration;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Merges equal rows ahead of the stages that multiply them, wherever the order and duplicates that
 * this changes cannot be seen: before a count or a dedup, say.
 */
final class Merges {
  /** As TinkerPop's own barriers. */
  private static final int WINDOW = 2500;

  private Merges() {}

  static Plan inserted(Plan plan, Demand demand, Tracking tracking) {
    List<Stage> stages = Shortcuts.taken(plan.stages(), tracking);
    Deque<Stage> tuned = new ArrayDeque<>();
    Demand needed = demand;
    for (int i = stages.size() - 1; i >= 0; i--) {
      Stage stage = inside(stages.get(i), needed, tracking);
      tuned.addFirst(stage);
      needed = stage.needs(needed, tracking);
      // Rows with different paths are never equal.
      if (needed != Demand.EXACT
          && tracking != Tracking.PATH
          && multiplies(stage)
          && converges(stages, i)) {
        tuned.addFirst(new MergeRows(WINDOW));
      }
    }
    return new Plan(List.copyOf(tuned));
  }

  private static boolean multiplies(Stage stage) {
    return stage instanceof Hop || stage instanceof Branch || stage instanceof FirstMatch;
  }

  /** Whether different rows may have come to one vertex just before a stage. */
  private static boolean converges(List<Stage> stages, int index) {
    int before = index - 1;
    while (before >= 0 && stages.get(before) instanceof Filter) {
      before--;
    }
    if (before < 0) {
      return false;
    }
    Stage last = stages.get(before);
    return last instanceof Hop hop
        ? hop.target() == ElementKind.VERTEX
        : multiplies(last) || last instanceof EdgeEnds || last instanceof Loop;
  }

  private static Stage inside(Stage stage, Demand demand, Tracking tracking) {
    if (stage instanceof PerIteration afresh) {
      return new PerIteration(inserted(afresh.plan(), demand, tracking));
    }
    if (stage instanceof Branch branch) {
      List<Plan> arms = new ArrayList<>();
      for (Plan arm : branch.arms()) {
        arms.add(inserted(arm, demand, tracking));
      }
      return new Branch(branch.router(), arms, branch.inputMode());
    }
    if (stage instanceof FirstMatch match) {
      List<Plan> alternatives =
          match.alternatives().stream()
              .map(plan -> new Plan(Shortcuts.taken(plan.stages(), tracking)))
              .toList();
      return new FirstMatch(alternatives, match.mode(), match.orRow());
    }
    if (!(stage instanceof Loop loop)) {
      return stage;
    }
    boolean rowWise = loop.body().isRowWise();
    Plan body = rowWise && !demand.counted() ? withDuplicates(loop.body()) : loop.body();
    return new Loop(
        inserted(body, rowWise ? demand.counting() : Demand.EXACT, tracking),
        loop.before(),
        loop.after(),
        loop.halt(),
        loop.inputMode(),
        loop.name());
  }

  /**
   * A loop counts its body's rows whatever follows, so its hops cannot tell that nobody else does.
   */
  private static Plan withDuplicates(Plan body) {
    return new Plan(
        body.stages().stream()
            .map(
                stage ->
                    stage instanceof Hop hop
                        ? new Hop(hop.direction(), hop.labels(), hop.target(), false)
                        : stage)
            .toList());
  }
}
