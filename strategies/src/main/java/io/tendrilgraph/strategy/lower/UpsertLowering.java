package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.stage.BindLabels;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.SingleRow;
import io.tendrilgraph.process.plan.upsert.Filter;
import io.tendrilgraph.process.plan.upsert.LookupMissed;
import io.tendrilgraph.process.plan.upsert.LookupStart;
import io.tendrilgraph.process.plan.write.MergeElement;
import io.tendrilgraph.process.value.GremlinTest;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.strategy.upsert.LookupMissedStep;
import io.tendrilgraph.strategy.upsert.LookupStartStep;
import io.tendrilgraph.strategy.upsert.TendrilMergeEdgeStep;
import io.tendrilgraph.strategy.upsert.TendrilMergeVertexStep;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.ConstantTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.GValueHolder;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MergeEdgeStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MergeEdgeStepPlaceholder;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MergeStepContract;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MergeVertexStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MergeVertexStepPlaceholder;
import org.jspecify.annotations.Nullable;

/** {@code mergeV()} and {@code mergeE()}, and the steps that mark the other upserts. */
public final class UpsertLowering {
  private static final VarHandle OUT_VERTEX =
      StockFields.find(MergeEdgeStepPlaceholder.class, "outVTraversal", Traversal.Admin.class);
  private static final VarHandle IN_VERTEX =
      StockFields.find(MergeEdgeStepPlaceholder.class, "inVTraversal", Traversal.Admin.class);

  private UpsertLowering() {}

  static void register(LoweringTable table) {
    table.stages(MergeVertexStep.class, UpsertLowering::merge);
    table.stages(MergeVertexStepPlaceholder.class, UpsertLowering::merge);
    table.stages(TendrilMergeVertexStep.class, UpsertLowering::merge);
    table.stages(MergeEdgeStep.class, UpsertLowering::merge);
    table.stages(MergeEdgeStepPlaceholder.class, UpsertLowering::merge);
    table.stages(TendrilMergeEdgeStep.class, UpsertLowering::merge);
    table.stage(LookupStartStep.class, (step, context) -> step.stage());
    table.stage(LookupMissedStep.class, UpsertLowering::missed);
  }

  private static List<Stage> merge(MergeStepContract<?, ?, ?> step, LoweringContext context) {
    WriteLowering.requirePlain(step.asStep());
    boolean ofEdges = step instanceof MergeEdgeStep || step instanceof MergeEdgeStepPlaceholder;
    Object outVertex = null;
    Object inVertex = null;
    if (step instanceof MergeEdgeStep<?> edges) {
      outVertex = edges.getOutVTraversal();
      inVertex = edges.getInVTraversal();
    } else if (step instanceof MergeEdgeStepPlaceholder<?> edges) {
      outVertex = OUT_VERTEX.get(edges);
      inVertex = IN_VERTEX.get(edges);
    }
    List<Expr> partition = new ArrayList<>(0);
    // A placeholder always denies that it has a partition, though it holds the partition's
    // property.
    if (step.isUsingPartitionStrategy() || step instanceof GValueHolder) {
      step.getProperties()
          .forEach(
              (key, values) ->
                  Collections.addAll(partition, new Constant(key), new Constant(values.get(0))));
    }
    Stage merge =
        new MergeElement(
            ofEdges ? ElementKind.EDGE : ElementKind.VERTEX,
            WriteLowering.value(step.getMergeTraversal(), context),
            option(step.getOnCreateTraversal(), context),
            option(step.getOnMatchTraversal(), context),
            option(outVertex, context),
            option(inVertex, context),
            step.getOnMatchTraversal() instanceof ConstantTraversal,
            partition,
            step instanceof TendrilMergeVertexStep || step instanceof TendrilMergeEdgeStep);
    if (!step.isStart()) {
      return List.of(merge);
    }
    // The stock step starts from a traverser on false, which has its labels too.
    Stage start = new Project(new Constant(false));
    Set<String> labels = Lowerings.visibleLabels(step.asStep());
    return labels.isEmpty()
        ? List.of(SingleRow.INSTANCE, start, merge)
        : List.of(SingleRow.INSTANCE, start, new BindLabels(labels, true), merge);
  }

  private static @Nullable Expr option(@Nullable Object child, LoweringContext context) {
    return child == null ? null : WriteLowering.value(child, context);
  }

  private static Stage missed(LookupMissedStep<?> step, LoweringContext context) {
    return (Stage) withParameters(step.stage(), context);
  }

  private static PlanNode withParameters(PlanNode node, LoweringContext context) {
    if (node instanceof Filter.Has has
        && has.check() instanceof GremlinTest test
        && test.predicate() instanceof ParameterPredicate blank) {
      return new Filter.Has(has.key(), blank.parameter());
    }
    if (node instanceof Filter.Unbound unbound && unbound.operand().label() != null) {
      StaysStock.unless(!context.sideEffects().exists(unbound.operand().label()));
    }
    return node.mapChildren(child -> withParameters(child, context));
  }

  /**
   * How many steps of a run can be native together. The two marks of an upsert share their notes,
   * so both are native or neither is.
   */
  public static int lengthWithPairedMarks(List<List<Stage>> run) {
    Map<String, Integer> unpaired = new HashMap<>();
    for (int step = 0; step < run.size(); step++) {
      for (Stage stage : run.get(step)) {
        noteMarks(stage, step, unpaired);
      }
    }
    return unpaired.isEmpty()
        ? run.size()
        : lengthWithPairedMarks(run.subList(0, Collections.min(unpaired.values())));
  }

  private static void noteMarks(PlanNode node, int step, Map<String, Integer> unpaired) {
    String key =
        node instanceof LookupStart start
            ? start.key()
            : node instanceof LookupMissed missed ? missed.key() : null;
    if (key == null) {
      node.children().forEach(child -> noteMarks(child, step, unpaired));
    } else if (unpaired.remove(key) == null) {
      unpaired.put(key, step);
    }
  }
}
