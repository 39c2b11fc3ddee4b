package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.KeyOf;
import io.tendrilgraph.process.plan.pattern.Clause;
import io.tendrilgraph.process.plan.pattern.LabelMap;
import io.tendrilgraph.process.plan.pattern.LabelMatch;
import io.tendrilgraph.process.plan.pattern.PathLabel;
import io.tendrilgraph.process.plan.stage.BindLabels;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.RetainLabels;
import io.tendrilgraph.process.plan.stage.Router;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.tinkerpop.gremlin.process.traversal.Pop;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.LambdaHolder;
import org.apache.tinkerpop.gremlin.process.traversal.step.Scoping;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.ConnectiveStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.PathFilterStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.CountGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MatchStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PathStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.SelectOneStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.SelectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.TreeStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.TreeSideEffectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.RequirementsStep;
import org.apache.tinkerpop.gremlin.process.traversal.traverser.TraverserRequirement;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;

/**
 * {@code match()}. The stock step orders its patterns as it goes, so it stays stock wherever that
 * order could show: in a path, in a pattern that reads what another happens to have bound, or in
 * the error for patterns that no order solves.
 */
final class MatchLowering {
  private static final VarHandle START_LABEL =
      StockFields.find(MatchStep.class, "computedStartLabel", String.class);
  private static final VarHandle DEDUP_LABELS =
      StockFields.find(MatchStep.class, "dedupLabels", Set.class);

  /** The labels that every row has when it enters the outermost match. */
  private final Set<String> given;

  private final LoweringContext context;

  /** Whether PathRetractionStrategy has been at the patterns. */
  private final boolean dropsLabels;

  private MatchLowering(Set<String> given, LoweringContext context, boolean dropsLabels) {
    this.dropsLabels = dropsLabels;
    this.given = given;
    this.context = context;
  }

  static void register(LoweringTable table) {
    table.stages(MatchStep.class, MatchLowering::lower);
  }

  private static List<Stage> lower(MatchStep<?, ?> step, LoweringContext context) {
    Traversal.Admin<?, ?> root = TraversalHelper.getRootTraversal(step.getTraversal());
    StaysStock.unless(
        !showsOrderOfPatterns(root) && root.getSideEffects().getSackInitialValue() == null);
    EarlierLabels earlier = EarlierLabels.of(step);
    // A stock traverser that comes round again is taken to have matched already.
    StaysStock.unless(!earlier.inLoop());
    List<Stage> stages = new ArrayList<>();
    Set<String> bound = new HashSet<>(earlier.certain());
    if (Collections.disjoint(bound, step.getMatchStartLabels())) {
      StaysStock.unless(Collections.disjoint(earlier.possible(), step.getMatchStartLabels()));
      String start = (String) START_LABEL.get(step);
      stages.add(new BindLabels(Set.of(start), /* justMoved= */ false));
      bound.add(start);
    }
    List<Clause> clauses =
        new MatchLowering(bound, context, step.getKeepLabels() != null).clauses(step);
    Set<String> solved = Clause.solve(clauses, bound);
    if (solved == null) {
      throw new StaysStock();
    }
    StaysStock.unless(ClauseLabels.allowAnyOrder(clauses, bound));
    stages.add(new LabelMatch(clauses, bound));
    @SuppressWarnings("unchecked") // The field's type.
    Set<String> distinct = (Set<String>) DEDUP_LABELS.get(step);
    if (distinct != null) {
      StaysStock.unless(solved.containsAll(distinct));
      stages.add(
          new Dedup(new KeyOf(distinct.stream().sorted().<Expr>map(PathLabel::new).toList())));
    }
    Set<String> variables = new TreeSet<>(step.getMatchStartLabels());
    variables.addAll(step.getMatchEndLabels());
    stages.add(
        new Project(
            isMapUnread(step, context)
                ? new Constant(true)
                : new LabelMap(List.copyOf(variables))));
    return stages;
  }

  private List<Clause> clauses(MatchStep<?, ?> step) {
    if (step.getConnective() == ConnectiveStep.Connective.OR) {
      return List.of(anyOf(step));
    }
    List<Clause> clauses = new ArrayList<>();
    step.getGlobalChildren().forEach(pattern -> clauses.addAll(clauses(pattern)));
    return clauses;
  }

  /** One clause, or those of the {@code and()} that the pattern is. */
  private List<Clause> clauses(Traversal.Admin<?, ?> pattern) {
    Step<?, ?> first = pattern.getStartStep();
    if (!(pattern.getEndStep() instanceof MatchStep.MatchEndStep last)
        || !last.getLabels().isEmpty()
        || !first.getLabels().isEmpty()) {
      throw new StaysStock();
    }
    context.operands().enter(pattern);
    String end = last.getMatchKey().orElse(null);
    if (first instanceof MatchStep<?, ?> connective) {
      StaysStock.unless(first.getNextStep() == last && end == null);
      return clauses(connective);
    }
    if (!(first instanceof MatchStep.MatchStartStep start)) {
      throw new StaysStock();
    }
    List<Stage> stages = new ArrayList<>();
    for (Step<?, ?> step = first.getNextStep(); step != last; step = step.getNextStep()) {
      // TinkerPop ends a not() pattern twice.
      if (!(step instanceof MatchStep.MatchEndStep extra && extra.getMatchKey().isEmpty())) {
        stages.addAll(Lowerings.stages(step, context));
      }
    }
    Plan body = dropsLabels ? (Plan) keepingLabels(new Plan(stages)) : new Plan(stages);
    Set<Trait> traits = body.allTraits();
    traits.remove(Trait.MAY_NOT_END);
    StaysStock.unless(body.isRowWise() && Trait.arePure(traits));
    return List.of(
        new Clause(
            start.getSelectKey().orElse(null),
            body,
            end,
            start.getScopeKeys(),
            end == null ? Set.of() : Set.of(end)));
  }

  /** An {@code or()} is the union of its branches, each a match of its own. */
  private Clause anyOf(MatchStep<?, ?> step) {
    Set<String> needs = new HashSet<>();
    Set<String> binds = null;
    List<Plan> arms = new ArrayList<>();
    for (Traversal.Admin<?, ?> pattern : step.getGlobalChildren()) {
      List<Clause> branch = clauses(pattern);
      Set<String> inputs = inputs(branch);
      Set<String> solved = Objects.requireNonNull(Clause.solve(branch, inputs));
      StaysStock.unless(ClauseLabels.allowAnyOrder(branch, inputs));
      needs.addAll(inputs);
      if (binds == null) {
        binds = solved;
      } else {
        binds.retainAll(solved);
      }
      arms.add(Plan.of(new LabelMatch(branch, inputs)));
    }
    Stage union = new Branch(Router.Union.INSTANCE, arms, InputMode.EACH_ROW);
    return new Clause(null, Plan.of(union), null, needs, binds == null ? Set.of() : binds);
  }

  /**
   * Labels from which a branch can be solved: those that it cannot bind, and one for each cycle.
   */
  private Set<String> inputs(List<Clause> branch) {
    Set<String> inputs = new HashSet<>();
    branch.forEach(clause -> inputs.addAll(clause.needs()));
    branch.forEach(clause -> inputs.removeAll(clause.binds()));
    inputs.addAll(given);
    for (int i = 0; Clause.solve(branch, inputs) == null; i++) {
      inputs.addAll(branch.get(i).needs());
    }
    return inputs;
  }

  /** TinkerPop works out which labels to drop for its own order of the patterns, so none are. */
  private static PlanNode keepingLabels(PlanNode node) {
    PlanNode kept = node.mapChildren(MatchLowering::keepingLabels);
    return kept instanceof Plan plan
        ? new Plan(
            plan.stages().stream().filter(stage -> !(stage instanceof RetainLabels)).toList())
        : kept;
  }

  private static boolean showsOrderOfPatterns(Traversal.Admin<?, ?> root) {
    return TraversalHelper.anyStepRecursively(
        step ->
            step instanceof PathStep
                || step instanceof PathFilterStep
                || step instanceof TreeStep
                || step instanceof TreeSideEffectStep
                || step instanceof LambdaHolder
                || (step instanceof RequirementsStep
                    && step.getRequirements().contains(TraverserRequirement.ONE_BULK))
                || popsMany(step),
        root);
  }

  private static boolean popsMany(Step<?, ?> step) {
    Pop pop =
        step instanceof SelectOneStep<?, ?> one
            ? one.getPop()
            : step instanceof SelectStep<?, ?> many ? many.getPop() : Pop.last;
    return pop == Pop.all || pop == Pop.mixed;
  }

  /** Whether the next step would find in the path all that it reads from the map. */
  private static boolean isMapUnread(MatchStep<?, ?> step, LoweringContext context) {
    Step<?, ?> next = step.getNextStep();
    boolean selectsLast =
        (next instanceof SelectOneStep<?, ?> one && one.getPop() == Pop.last)
            || (next instanceof SelectStep<?, ?> many && many.getPop() == Pop.last);
    return step.getLabels().isEmpty()
        && (next instanceof CountGlobalStep
            || (selectsLast
                && ((Scoping) next)
                    .getScopeKeys().stream().noneMatch(context.sideEffects()::exists)));
  }
}
