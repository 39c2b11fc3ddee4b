package io.tendrilgraph.strategy;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.value.GremlinTest;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.jspecify.annotations.Nullable;

/**
 * A plan with blanks for a query's operands. Plans are trees of records and lists, so filling one
 * in makes anew just the nodes above a blank, and shares the rest.
 */
final class PlanTemplate {
  /** Stands for the operand at a place. */
  record Blank(int place) {}

  private interface Node {
    @Nullable Object with(List<Object> operands) throws ReflectiveOperationException;
  }

  private record Fixed(@Nullable Object value) implements Node {
    @Override
    public @Nullable Object with(List<Object> operands) {
      return value;
    }
  }

  private final Node root;

  PlanTemplate(Plan withBlanks) throws ReflectiveOperationException {
    root = read(withBlanks);
  }

  Plan with(List<Object> operands) {
    try {
      return (Plan) Objects.requireNonNull(root.with(operands));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("A plan could not be made from its template", e);
    }
  }

  private static Node read(@Nullable Object part) throws ReflectiveOperationException {
    if (part instanceof GremlinTest test
        && test.predicate().getClass() == P.class
        && test.predicate().getValue() instanceof Blank blank) {
      return operands -> new GremlinTest((P<?>) operands.get(blank.place()));
    }
    if (part instanceof List<?> items) {
      if (!items.isEmpty() && items.get(0) instanceof Blank blank) {
        return operands -> operands.get(blank.place());
      }
      Node[] nodes = readAll(items);
      return nodes == null ? new Fixed(part) : operands -> Arrays.asList(fill(nodes, operands));
    }
    return part instanceof Record record ? readRecord(record) : new Fixed(part);
  }

  private static Node readRecord(Record record) throws ReflectiveOperationException {
    List<@Nullable Object> values = new ArrayList<>();
    List<Class<?>> types = new ArrayList<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      values.add(component.getAccessor().invoke(record));
      types.add(component.getType());
    }
    Node[] nodes = readAll(values);
    if (nodes == null) {
      return new Fixed(record);
    }
    Constructor<?> constructor = record.getClass().getConstructor(types.toArray(new Class<?>[0]));
    constructor.setAccessible(true);
    return operands -> constructor.newInstance(fill(nodes, operands));
  }

  /** Null if none of the parts has a blank. */
  private static Node @Nullable [] readAll(List<?> parts) throws ReflectiveOperationException {
    Node[] nodes = new Node[parts.size()];
    boolean fixed = true;
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = read(parts.get(i));
      fixed &= nodes[i] instanceof Fixed;
    }
    return fixed ? null : nodes;
  }

  private static @Nullable Object[] fill(Node[] nodes, List<Object> operands)
      throws ReflectiveOperationException {
    @Nullable Object[] values = new Object[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      values[i] = nodes[i].with(operands);
    }
    return values;
  }
}
