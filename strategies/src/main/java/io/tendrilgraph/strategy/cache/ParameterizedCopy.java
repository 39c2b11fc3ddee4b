package io.tendrilgraph.strategy.cache;

import io.tendrilgraph.process.plan.Parameter;
import io.tendrilgraph.strategy.lower.ParameterPredicate;
import io.tendrilgraph.strategy.lower.StockFields;
import java.lang.invoke.VarHandle;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.HasStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.IsStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GraphStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.HasContainer;

/**
 * Copies a query with parameters in place of its predicates and ids. A copy has new steps, perhaps
 * in another order, so the original is changed, copied and changed back.
 */
final class ParameterizedCopy {
  private static final VarHandle IS_PREDICATE =
      StockFields.find(IsStep.class, "predicate", P.class);

  private final ShapeReader reader;
  private final BitSet literals;
  private final BitSet inspected;
  private final Deque<Runnable> undo = new ArrayDeque<>();

  private ParameterizedCopy(ShapeReader reader, BitSet literals, BitSet inspected) {
    this.reader = reader;
    this.literals = literals;
    this.inspected = inspected;
  }

  /**
   * Copies the query that a reader has read.
   *
   * @param literals the positions of the predicates that stay as they are
   * @param inspected gets the position of each other predicate that is looked at later
   */
  static Traversal.Admin<?, ?> of(
      Traversal.Admin<?, ?> root, ShapeReader reader, BitSet literals, BitSet inspected) {
    ParameterizedCopy copy = new ParameterizedCopy(reader, literals, inspected);
    try {
      copy.replacePredicates();
      copy.replaceIds();
      return root.clone();
    } finally {
      copy.undo.forEach(Runnable::run);
    }
  }

  private void replacePredicates() {
    for (Step<?, ?> step : reader.predicateSteps()) {
      if (step instanceof HasStep<?> has) {
        List<HasContainer> containers = List.copyOf(has.getHasContainers());
        undo.push(() -> setContainers(has, containers));
        setContainers(has, containers.stream().map(this::withParameter).toList());
      } else {
        P<?> original = ((IsStep<?>) step).getPredicate();
        undo.push(() -> IS_PREDICATE.set(step, original));
        IS_PREDICATE.set(step, standIn(step, original));
      }
    }
  }

  private HasContainer withParameter(HasContainer container) {
    P<?> predicate = standIn(container, container.getPredicate());
    if (!(predicate instanceof ParameterPredicate)) {
      return container;
    }
    // The constructor looks at a predicate on ids, so the key comes after it.
    HasContainer copy = new HasContainer(null, predicate);
    copy.setKey(container.getKey());
    return copy;
  }

  private P<?> standIn(Object holder, P<?> original) {
    int index = reader.indexOf(holder);
    return index == reader.sources().size() || literals.get(index)
        ? original
        : new ParameterPredicate(new Parameter(index), original, inspected);
  }

  private void replaceIds() {
    for (int index = 0; index < reader.sources().size(); index++) {
      if (reader.sources().get(index) instanceof GraphStep<?, ?> step
          && reader.indexOf(step) == index) {
        Object[] ids = step.getIds();
        undo.push(() -> setIds(step, Arrays.asList(ids)));
        setIds(step, ShapeReader.parameters(index, ids.length));
      }
    }
  }

  private static void setContainers(HasStep<?> step, List<HasContainer> containers) {
    List.copyOf(step.getHasContainers()).forEach(step::removeHasContainer);
    containers.forEach(step::addHasContainer);
  }

  private static void setIds(GraphStep<?, ?> step, List<?> ids) {
    step.clearIds();
    step.addIds(ids);
  }
}
