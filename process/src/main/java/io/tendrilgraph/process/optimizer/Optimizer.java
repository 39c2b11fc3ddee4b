package io.tendrilgraph.process.optimizer;

import io.tendrilgraph.process.optimizer.rule.AllowDuplicatesInLoop;
import io.tendrilgraph.process.optimizer.rule.ChooseEntryByCost;
import io.tendrilgraph.process.optimizer.rule.CopyFilterIntoUnion;
import io.tendrilgraph.process.optimizer.rule.CountInsteadOfFolding;
import io.tendrilgraph.process.optimizer.rule.DropDuplicatesInArms;
import io.tendrilgraph.process.optimizer.rule.FixOnlyOrderOfMatch;
import io.tendrilgraph.process.optimizer.rule.FoldConstantRange;
import io.tendrilgraph.process.optimizer.rule.FuseDedupIntoHop;
import io.tendrilgraph.process.optimizer.rule.InlineFlatMap;
import io.tendrilgraph.process.optimizer.rule.KeepFirstPathsInSearch;
import io.tendrilgraph.process.optimizer.rule.MergeBeforeExpanding;
import io.tendrilgraph.process.optimizer.rule.MergeFilters;
import io.tendrilgraph.process.optimizer.rule.PushFilterIntoScan;
import io.tendrilgraph.process.optimizer.rule.PushFilterIntoSeek;
import io.tendrilgraph.process.optimizer.rule.PushKeysIntoProperties;
import io.tendrilgraph.process.optimizer.rule.PushLimitIntoLocalSort;
import io.tendrilgraph.process.optimizer.rule.PushLimitIntoSort;
import io.tendrilgraph.process.optimizer.rule.PushLocalLimitIntoSort;
import io.tendrilgraph.process.optimizer.rule.PushTopNIntoMatch;
import io.tendrilgraph.process.optimizer.rule.PushTopNIntoScan;
import io.tendrilgraph.process.optimizer.rule.RemoveMergeBeforeCount;
import io.tendrilgraph.process.optimizer.rule.RemoveMergeOfProperties;
import io.tendrilgraph.process.optimizer.rule.RemoveUnreadBinding;
import io.tendrilgraph.process.optimizer.rule.ReplaceMergeWithDedup;
import io.tendrilgraph.process.optimizer.rule.Rule;
import io.tendrilgraph.process.optimizer.rule.SearchFirstPathFromBothEnds;
import io.tendrilgraph.process.optimizer.rule.SkipEdgeInHop;
import io.tendrilgraph.process.optimizer.rule.SkipListInFoldUnfold;
import io.tendrilgraph.process.optimizer.rule.SkipPropertyObjects;
import io.tendrilgraph.process.optimizer.rule.SkipRevisitsInLoop;
import io.tendrilgraph.process.optimizer.rule.UnrollLoop;
import io.tendrilgraph.process.optimizer.rule.UnrollWalk;
import io.tendrilgraph.process.optimizer.rule.VisitEachVertexOnce;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.MultiHop;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.Seek;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Applies the rules to a plan and to all the plans nested in it. It goes through each plan from its
 * last stage to its first, so that every rule knows how its stage's rows are used.
 */
public final class Optimizer {
  /** Of the rules for one class of stage, the first that matches is applied. */
  public static final Optimizer STANDARD =
      new Optimizer(
          List.of(
              new RemoveUnreadBinding(),
              new InlineFlatMap(),
              new SkipListInFoldUnfold(),
              new RemoveMergeOfProperties(),
              new PushKeysIntoProperties(),
              new SkipPropertyObjects(),
              new VisitEachVertexOnce(),
              new UnrollWalk(),
              new AllowDuplicatesInLoop(),
              new UnrollLoop(),
              new SkipRevisitsInLoop(),
              new SearchFirstPathFromBothEnds(),
              new KeepFirstPathsInSearch(),
              new SkipEdgeInHop(),
              new MergeBeforeExpanding<>(Hop.class),
              new MergeBeforeExpanding<>(Branch.class),
              new MergeBeforeExpanding<>(FirstMatch.class),
              new RemoveMergeBeforeCount(),
              new ReplaceMergeWithDedup(),
              new FuseDedupIntoHop<>(Hop.class),
              new FuseDedupIntoHop<>(MultiHop.class),
              new FoldConstantRange(),
              new PushLimitIntoSort(),
              new PushLimitIntoLocalSort(),
              new PushLocalLimitIntoSort(),
              new CountInsteadOfFolding(),
              new MergeFilters(),
              new PushFilterIntoScan(),
              new PushFilterIntoSeek(),
              new CopyFilterIntoUnion(),
              new DropDuplicatesInArms(),
              new PushTopNIntoScan<>(Scan.class),
              new PushTopNIntoScan<>(Seek.class),
              new PushTopNIntoMatch(),
              new FixOnlyOrderOfMatch(),
              new ChooseEntryByCost()));

  /** For a query whose answer depends on where rows merge: it only lets indexes serve scans. */
  public static final Optimizer KEEPING_MERGES = new Optimizer(List.of(new PushFilterIntoScan()));

  private final List<Rule<?>> rules;
  private final Map<Class<?>, List<Rule<?>>> rulesByTarget = new HashMap<>();

  public Optimizer(List<Rule<?>> rules) {
    this.rules = List.copyOf(rules);
    rules.forEach(
        rule ->
            rulesByTarget.computeIfAbsent(rule.target(), target -> new ArrayList<>()).add(rule));
  }

  public List<Rule<?>> rules() {
    return rules;
  }

  /** This optimiser without one class of rule, to show that no answer depends on it. */
  public Optimizer without(Class<?> type) {
    return new Optimizer(rules.stream().filter(rule -> rule.getClass() != type).toList());
  }

  public Plan optimize(Plan plan, Usage usage, Tracking tracking) {
    return new PlanRewriter(this, plan, tracking).rewrite(usage);
  }

  /** Optimises a plan, or the plans inside any other node. */
  public PlanNode optimizeNode(PlanNode node, Usage usage, Tracking tracking) {
    if (node instanceof Plan plan) {
      return optimize(plan, usage, tracking);
    }
    return node.mapChildren(
        child ->
            optimizeNode(child, child instanceof Plan ? node.nestedUsage(usage) : usage, tracking));
  }

  List<Rule<?>> rulesFor(Stage stage) {
    return rulesByTarget.getOrDefault(stage.getClass(), List.of());
  }
}
