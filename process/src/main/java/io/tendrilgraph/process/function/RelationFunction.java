package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.PlainValues;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.store.read.MultipleValues;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Relation} as a function of the subject and then the operands. A multi-property, which
 * only Gremlin can write, passes if any of its values does.
 */
public record RelationFunction(Relation relation) implements TotalFunction {

  @Override
  public Boolean apply(@Nullable Object[] operands, GraphContext context) {
    Object first = PlainValues.ofStored(operands[1]);
    Object last = PlainValues.ofStored(operands[operands.length - 1]);
    return operands[0] instanceof MultipleValues many
        ? many.values().stream().anyMatch(each -> relation.holds(each, first, last))
        : relation.holds(operands[0], first, last);
  }

  @Override
  public String toString() {
    return relation.toString();
  }
}
