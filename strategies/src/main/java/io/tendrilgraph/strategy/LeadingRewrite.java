package io.tendrilgraph.strategy;

import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.expr.ByKey;
import io.tendrilgraph.process.expr.Token;
import io.tendrilgraph.process.stage.Leading;
import io.tendrilgraph.process.stage.Sort;
import java.util.ArrayList;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.jspecify.annotations.Nullable;

/** Tells a scan of the {@code order().by(key).limit(n)} after it, which a range index can serve. */
final class LeadingRewrite {
  private LeadingRewrite() {}

  /** Takes the stages of each step of a run, and gives as many for each. */
  static List<List<Stage>> of(List<List<Stage>> run) {
    List<Stage> told =
        Leading.pushedDown(run.stream().flatMap(List::stream).toList(), LeadingRewrite::read);
    List<List<Stage>> steps = new ArrayList<>();
    int from = 0;
    for (List<Stage> stages : run) {
      steps.add(told.subList(from, from + stages.size()));
      from += stages.size();
    }
    return steps;
  }

  private static @Nullable Leading read(Sort sort, long count) {
    return sort.keys().get(0) instanceof ByKey by
            && sort.keys().stream().skip(1).allMatch(Token.class::isInstance)
        ? new Leading(
            by.key(), Order.desc.equals(sort.orders().get(0)), /* sortsMissing= */ false, count)
        : null;
  }
}
