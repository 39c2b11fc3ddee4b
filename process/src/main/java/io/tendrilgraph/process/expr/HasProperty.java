package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Name;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.MultipleValues;
import java.util.function.Predicate;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.jspecify.annotations.Nullable;

/** Holds when any of an element's values under a key passes a test. */
public record HasProperty(String key, ValueTest test) implements ElementTest {
  @Override
  public RowTest compile(Scope scope) {
    Execution execution = scope.execution();
    Name name = new Name(key);
    Predicate<@Nullable Object> predicate = test.compile();
    return (cell, value, trail) -> {
      if (cell == Cells.VALUE) {
        Element element = ElementTest.elementOf(value);
        return element != null && IteratorUtils.anyMatch(element.values(key), predicate);
      }
      GraphReader reader = execution.reader();
      Object found = reader.value(Cells.kind(cell), Cells.ref(cell), name.id(reader));
      return found instanceof MultipleValues many
          ? many.values().stream().anyMatch(predicate)
          : found != GraphReader.ABSENT && predicate.test(found);
    };
  }

  @Override
  public String toString() {
    return key + "." + test;
  }
}
