package io.tendrilgraph.strategy;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.ByKey;
import io.tendrilgraph.process.plan.expr.Token;
import io.tendrilgraph.process.plan.stage.Sort;
import io.tendrilgraph.process.plan.stage.TopN;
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
        TopN.pushedDown(run.stream().flatMap(List::stream).toList(), LeadingRewrite::read);
    List<List<Stage>> steps = new ArrayList<>();
    int from = 0;
    for (List<Stage> stages : run) {
      steps.add(told.subList(from, from + stages.size()));
      from += stages.size();
    }
    return steps;
  }

  private static @Nullable TopN read(Sort sort, long count) {
    return sort.keys().get(0) instanceof ByKey by
            && sort.keys().stream().skip(1).allMatch(Token.class::isInstance)
        ? new TopN(
            by.key(), Order.desc.equals(sort.orders().get(0)), /* sortsMissing= */ false, count)
        : null;
  }
}
