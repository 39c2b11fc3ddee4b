package io.tendrilgraph.process.language.json.syntax;

import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/** A step that moves, keeps, orders or marks rows. */
public sealed interface Flow extends Action {
  /** Those with nothing to set. */
  enum Plain implements Flow {
    TO_SOURCE,
    TO_TARGET,
    TO_OTHER_END,
    DEDUP,
    SIMPLE_PATH,
    PATH,
    SACK_GET,
    FOLD,
    UNFOLD
  }

  /** From a node to its neighbours or its edges. */
  record Follow(Direction direction, @Nullable String label, ElementKind target) implements Flow {}

  /** Keeps the rows that meet a criterion. */
  record Where(Criterion criterion) implements Flow {}

  /** Keeps the rows whose element is in a variable or, unless {@code wanted}, is not. */
  record Within(VariableName variable, boolean wanted) implements Flow {}

  /** Keeps the rows from {@code start} up to {@code end}; null leaves that side open. */
  record Slice(@Nullable Expression start, @Nullable Expression end) implements Flow {}

  /** Orders the stream. */
  record OrderBy(List<SortKey> keys) implements Flow {}

  /** A property to order by. */
  record SortKey(String property, boolean descending) {}

  /** Saves the stream in a variable. */
  record Store(String variable) implements Flow {}

  /** Appends a variable's rows to the stream, or replaces the stream with them. */
  record Load(VariableName variable, boolean appends) implements Flow {}

  /** Names each row's element. */
  record BindAs(String name) implements Flow {}

  /** Sets each row's sack. */
  record SackSet(Expression content) implements Flow {}

  /** Adds a property to each row's sack. */
  record SackAdd(String property) implements Flow {}
}
