package io.tendrilgraph.strategy.cache;

import io.tendrilgraph.process.plan.Plan;
import java.util.List;

/**
 * All that decides a query's plan. It is found by lowering the steps as the caller built them,
 * before any strategy, so it holds whatever the lowering reads of a step, and nothing has to be
 * kept in line with that by hand.
 *
 * @param strategies a bit for each strategy that applies
 * @param plan the lowered steps, with parameters for the operands
 * @param outline the steps' classes, labels and nesting, which tell apart steps that lower alike
 *     but that the stock strategies treat differently
 */
record QueryShape(long strategies, Plan plan, List<Object> outline) {

  QueryShape immutableCopy() {
    return new QueryShape(strategies, ImmutableCopy.of(Plan.class, plan), List.copyOf(outline));
  }
}
