package io.tendrilgraph.process.language.typeql.runtime.expr;

import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.typeql.value.Attribute;
import io.tendrilgraph.process.language.typeql.value.Things;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.Equality;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.PathNode;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Several results as one, which equals another when each result is the same thing. */
public final class Tuple implements HeapSize.Wrapper {
  private final @Nullable Object[] items;
  private int hash;

  private Tuple(@Nullable Object[] items) {
    this.items = items;
  }

  /** The tuple of some expressions' results, any of which may be {@link Expr#NOTHING}. */
  public record Of(List<Expr> items) implements CustomExpr {
    @Override
    public Evaluator compile(Scope scope) {
      Execution execution = scope.execution();
      Evaluator[] evaluators = scope.compileAll(items);
      return (cell, value, path) -> {
        @Nullable Object[] results = new Object[evaluators.length];
        for (int i = 0; i < results.length; i++) {
          Object result = evaluators[i].evaluate(cell, value, path);
          long element = result instanceof ElementRef ? Cells.VALUE : execution.cellOf(result);
          results[i] = element == Cells.VALUE ? result : new ElementRef(element);
        }
        return new Tuple(results);
      };
    }

    @Override
    public String toString() {
      return items.stream().map(Expr::toString).collect(Collectors.joining(",", "(", ")"));
    }
  }

  public @Nullable Object get(int index) {
    return items[index];
  }

  /** Whether no function could tell the two apart, as it can 2 from 2.0. */
  public boolean isExactly(Tuple other) {
    for (int i = 0; i < items.length; i++) {
      if (items[i] instanceof ElementRef
          ? !items[i].equals(other.items[i])
          : items[i] != other.items[i]) {
        return false;
      }
    }
    return true;
  }

  public boolean isComplete() {
    for (Object item : items) {
      if (Things.isMissing(item)) {
        return false;
      }
    }
    return true;
  }

  /** A path with each result bound to its slot. */
  public @Nullable PathNode bind(List<Slot> slots, Execution execution, @Nullable PathNode before) {
    PathNode path = before;
    for (int i = 0; i < items.length; i++) {
      path = execution.bind(slots.get(i), path, items[i]);
    }
    return path;
  }

  @Override
  public Object wrapped() {
    return Arrays.asList(items);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Tuple that) || items.length != that.items.length) {
      return false;
    }
    for (int i = 0; i < items.length; i++) {
      if (!Objects.equals(key(items[i]), key(that.items[i]))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      for (Object item : items) {
        // Unmixed, pairs of small refs would crowd into few buckets.
        hash = HashCommon.mix(hash + 1) + Objects.hashCode(key(item));
      }
    }
    return hash;
  }

  private static @Nullable Object key(@Nullable Object item) {
    return item instanceof ElementRef || item instanceof Attribute ? item : Equality.key(item);
  }
}
