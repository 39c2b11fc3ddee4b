package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.PlainValues;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.process.value.StandardRules;
import io.tendrilgraph.process.value.ValueRules;
import io.tendrilgraph.store.read.MultipleValues;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Relation}, or its negation, as a function of the subject and then the operands. A
 * multi-property, which only Gremlin can write, is in the relation if any of its values is.
 */
public record RelationFunction(Relation test, boolean negated, ValueRules rules)
    implements TotalFunction {
  public RelationFunction(Relation test) {
    this(test, false, StandardRules.INSTANCE);
  }

  @Override
  public Boolean apply(@Nullable Object[] operands, GraphContext context) {
    ValueRules bound = rules.in(context);
    Object first = PlainValues.ofStored(operands[1]);
    Object last = PlainValues.ofStored(operands[operands.length - 1]);
    boolean holds =
        operands[0] instanceof MultipleValues many
            ? many.values().stream().anyMatch(each -> test.holds(bound, each, first, last))
            : test.holds(bound, operands[0], first, last);
    return holds != negated;
  }

  @Override
  public @Nullable Relation relation() {
    return negated ? null : test;
  }

  @Override
  public boolean ordersAcrossTypes() {
    return rules.ordersAcrossTypes();
  }

  @Override
  public boolean acceptsRefs() {
    return rules.acceptsRefs();
  }

  @Override
  public @Nullable NumberKernel kernel() {
    return ComparisonKernel.of(test, negated);
  }

  @Override
  public String toString() {
    return (negated ? "not_" : "") + test;
  }
}
