package io.tendrilgraph.strategy.cache;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.value.GremlinTest;
import io.tendrilgraph.process.value.ValueTest;
import java.util.ArrayList;
import java.util.BitSet;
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
 * @param literals the arguments that a strategy looks at, once that is known
 */
record QueryShape(long strategies, Plan plan, List<Object> outline, List<ValueTest> literals) {
  QueryShape withLiterals(BitSet positions, List<?> arguments) {
    List<ValueTest> tests = new ArrayList<>();
    for (int i = positions.nextSetBit(0); i >= 0; i = positions.nextSetBit(i + 1)) {
      tests.add((ValueTest) arguments.get(i));
    }
    return new QueryShape(strategies, plan, outline, tests);
  }

  QueryShape immutableCopy() {
    return new QueryShape(
        strategies,
        ImmutableCopy.of(Plan.class, plan),
        List.copyOf(outline),
        literals.stream()
            .<ValueTest>map(test -> ImmutableCopy.of(GremlinTest.class, (GremlinTest) test))
            .toList());
  }
}
