package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.HasId;
import io.tendrilgraph.process.plan.expr.HasLabel;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.Token;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.process.value.ResolvedName;
import io.tendrilgraph.process.value.WholeRange;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.MultipleValues;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.jspecify.annotations.Nullable;

/** Runs the conditions of Gremlin's {@code has()}. */
final class ElementTests {
  private ElementTests() {}

  static void register(OperatorTable table) {
    table.condition(HasId.class, ElementTests::hasId);
    table.condition(HasLabel.class, ElementTests::hasLabel);
    table.condition(HasProperty.class, ElementTests::hasProperty);
  }

  static RowTest hasId(HasId node, Scope scope) {
    Evaluator idOf = scope.compile(Token.ID);
    Predicate<@Nullable Object> predicate = node.test().compile();
    return (cell, value, path) -> {
      if (cell == Cells.VALUE && elementOf(value) == null) {
        return false;
      }
      Object id = idOf.evaluate(cell, value, path);
      return id != Expr.NOTHING && predicate.test(node.asText() ? String.valueOf(id) : id);
    };
  }

  static RowTest hasLabel(HasLabel node, Scope scope) {
    return new ByLabel(scope.execution(), node.test().compile());
  }

  private static final class ByLabel implements RowTest {
    private final Execution execution;
    private final Predicate<@Nullable Object> predicate;
    private final BitSet tested = new BitSet();
    private final BitSet passed = new BitSet();
    private final Refs refs = new Refs();
    private final Refs labels = new Refs();

    ByLabel(Execution execution, Predicate<@Nullable Object> predicate) {
      this.execution = execution;
      this.predicate = predicate;
    }

    @Override
    public boolean test(long cell, @Nullable Object value, @Nullable PathNode path) {
      if (cell == Cells.VALUE) {
        Element element = elementOf(value);
        return element != null && predicate.test(element.label());
      }
      return passes(execution.reader().label(Cells.kind(cell), Cells.ref(cell)));
    }

    /** In a graph that has one label of vertex, no row need be read. */
    @Override
    public void keep(Batch rows, boolean[] scratch) {
      GraphReader reader = execution.reader();
      long bound = rows.size() > 1 ? reader.sameLabelBelow(ElementKind.VERTEX) : 0;
      if (bound == 0 || !rows.areVerticesBelow(bound)) {
        RowTest.super.keep(rows, scratch);
      } else if (!passes(reader.label(ElementKind.VERTEX, 0))) {
        rows.clear();
      }
    }

    @Override
    public void testAll(Batch rows, boolean[] results) {
      ElementKind kind = rows.copyRefs(refs);
      if (kind == null) {
        RowTest.super.testAll(rows, results);
        return;
      }
      long[] found = labels.reserve(rows.size());
      execution.reader().labels(kind, refs, found);
      for (int row = 0; row < rows.size(); row++) {
        results[row] =
            (row > 0 && found[row] == found[row - 1]) ? results[row - 1] : passes((int) found[row]);
      }
    }

    private boolean passes(int label) {
      if (label == GraphReader.UNKNOWN_NAME) {
        return false;
      }
      if (!tested.get(label)) {
        tested.set(label);
        passed.set(label, predicate.test(execution.reader().name(label)));
      }
      return passed.get(label);
    }
  }

  static RowTest hasProperty(HasProperty node, Scope scope) {
    Execution execution = scope.execution();
    ResolvedName name = new ResolvedName(node.key());

    RowTest general = new ByValue(node.key(), name, node.test().compile(), execution);
    WholeRange range = node.test().wholeRange();
    return range == null ? general : new InRange(general, range, name, execution);
  }

  /** Reads a batch's values together, and tests each. */
  private static final class ByValue implements RowTest {
    private final String key;
    private final ResolvedName name;
    private final Predicate<@Nullable Object> predicate;
    private final Execution execution;
    private @Nullable Refs refs;
    private @Nullable Object[] values = {};

    ByValue(
        String key, ResolvedName name, Predicate<@Nullable Object> predicate, Execution execution) {
      this.key = key;
      this.name = name;
      this.predicate = predicate;
      this.execution = execution;
    }

    @Override
    public boolean test(long cell, @Nullable Object value, @Nullable PathNode path) {
      if (cell == Cells.VALUE) {
        Element element = elementOf(value);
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
    public void testAll(Batch rows, boolean[] passed) {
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
    private final ResolvedName name;
    private final Execution execution;
    private final Refs refs = new Refs();
    private final Refs numbers = new Refs();

    InRange(RowTest general, WholeRange range, ResolvedName name, Execution execution) {
      this.general = general;
      this.range = range;
      this.name = name;
      this.execution = execution;
    }

    @Override
    public boolean test(long cell, @Nullable Object value, @Nullable PathNode path) {
      return general.test(cell, value, path);
    }

    @Override
    public void testAll(Batch rows, boolean[] passed) {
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

  /**
   * The element that a row outside the store stands on, or null for a plain property, which has no
   * id, label or properties.
   */
  private static @Nullable Element elementOf(@Nullable Object value) {
    if (value instanceof Element element) {
      return element;
    }
    if (value instanceof Property) {
      return null;
    }
    // Clients match on TinkerPop's wording.
    throw new IllegalStateException(
        "Traverser to has() must be of type Property or Element, not "
            + Objects.requireNonNull(value).getClass().getName());
  }
}
