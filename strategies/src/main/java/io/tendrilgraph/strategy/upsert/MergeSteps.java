package io.tendrilgraph.strategy.upsert;

import io.tendrilgraph.process.plan.upsert.Search;
import io.tendrilgraph.store.read.ElementKind;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MergeElementStep;

/** What the two merge steps share. */
final class MergeSteps {
  private MergeSteps() {}

  /** Puts a step in the place of a stock one, with its labels, options and listeners. */
  static <S, E, C> void replace(MergeElementStep<S, E, C> stock, MergeElementStep<S, E, C> step) {
    step.setOnCreate(asMaps(stock.getOnCreateTraversal()));
    step.setOnMatch(asMaps(stock.getOnMatchTraversal()));
    stock.getProperties().forEach((key, values) -> step.addProperty(key, values.get(0)));
    if (stock.getCallbackRegistry() != null) {
      stock
          .getCallbackRegistry()
          .getCallbacks()
          .forEach(step.getMutatingCallbackRegistry()::addCallback);
    }
    stock.getLabels().forEach(step::addLabel);
    Traversal.Admin<?, ?> traversal = stock.getTraversal();
    int index = CoalesceUpserts.indexOf(stock);
    traversal.removeStep(index);
    traversal.addStep(index, step);
  }

  @SuppressWarnings("unchecked") // TinkerPop's getters and setters disagree about the maps' types.
  static <S> Traversal.Admin<S, Map<Object, Object>> asMaps(Traversal.Admin<S, ?> traversal) {
    return (Traversal.Admin<S, Map<Object, Object>>) traversal;
  }

  /** Called when a merge has found nothing for its map. */
  static void missed(Step<?, ?> step, ElementKind kind, Map<?, ?> map) {
    step.getTraversal()
        .getGraph()
        .ifPresent(graph -> Search.requireNoMatchAtCommit(graph, kind, map));
  }
}
