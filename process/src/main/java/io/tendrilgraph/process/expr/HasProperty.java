package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Name;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.MultipleValues;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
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

    RowTest general = new ByValue(key, name, test.compile(), execution);
    WholeRange range = test.wholeRange();
    return range == null ? general : new InRange(general, range, name, execution);
  }

  /** Reads a batch's values together, and tests each. */
  private static final class ByValue implements RowTest {
    private final String key;
    private final Name name;
    private final Predicate<@Nullable Object> predicate;
    private final Execution execution;
    private @Nullable Refs refs;
    private @Nullable Object[] values = {};

    ByValue(String key, Name name, Predicate<@Nullable Object> predicate, Execution execution) {
      this.key = key;
      this.name = name;
      this.predicate = predicate;
      this.execution = execution;
    }

    @Override
    public boolean test(long cell, @Nullable Object value, @Nullable Trail trail) {
      if (cell == Cells.VALUE) {
        Element element = ElementTest.elementOf(value);
        return element != null && IteratorUtils.anyMatch(element.values(key), predicate);
      }
      GraphReader reader = execution.reader();
      return passes(reader.value(Cells.kind(cell), Cells.ref(cell), name.id(reader)));
    }

    private boolean passes(@Nullable Object found) {
      return found instanceof MultipleValues many
          ? many.values().stream().anyMatch(predicate)
          : found != GraphReader.ABSENT && predicate.test(found);
    }

    @Override
    public void testAll(Rows rows, boolean[] passed) {
      if (rows.size() == 1) {
        passed[0] = test(rows, 0);
        return;
      }
      refs = refs == null ? new Refs() : refs;
      ElementKind kind = rows.copyRefs(refs);
      if (kind == null) {
        RowTest.super.testAll(rows, passed);
        return;
      }
      values = ObjectArrays.grow(values, rows.size(), 0);
      execution.reader().values(kind, refs, name.id(execution.reader()), values);
      // Neighbours often share a string, and then its verdict.
      Object last = GraphReader.ABSENT;
      boolean verdict = false;
      for (int row = 0; row < rows.size(); row++) {
        if (values[row] != last) {
          last = values[row];
          verdict = passes(last);
        }
        passed[row] = verdict;
      }
    }
  }

  /** Tests a batch's whole numbers as they lie in their pages, and any other value as an object. */
  private static final class InRange implements RowTest {
    private final RowTest general;
    private final WholeRange range;
    private final Name name;
    private final Execution execution;
    private final Refs refs = new Refs();
    private final Refs numbers = new Refs();

    InRange(RowTest general, WholeRange range, Name name, Execution execution) {
      this.general = general;
      this.range = range;
      this.name = name;
      this.execution = execution;
    }

    @Override
    public boolean test(long cell, @Nullable Object value, @Nullable Trail trail) {
      return general.test(cell, value, trail);
    }

    @Override
    public void testAll(Rows rows, boolean[] passed) {
      ElementKind kind = rows.copyRefs(refs);
      if (kind == null) {
        general.testAll(rows, passed);
        return;
      }
      GraphReader reader = execution.reader();
      long[] found = numbers.reserve(rows.size());
      reader.wholeNumbers(kind, refs, name.id(reader), found);
      for (int row = 0; row < rows.size(); row++) {
        long number = found[row];
        passed[row] =
            number == GraphReader.NOT_WHOLE ? general.test(rows, row) : range.holds(number);
      }
    }
  }

  @Override
  public String toString() {
    return key + "." + test;
  }
}
