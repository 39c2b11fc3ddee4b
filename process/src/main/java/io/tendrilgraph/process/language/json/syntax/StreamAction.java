package io.tendrilgraph.process.language.json.syntax;

import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/** A step that moves, keeps, orders or marks rows. */
public sealed interface StreamAction extends Action {
  /** Those with nothing to set. */
  enum Plain implements StreamAction {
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
  record Follow(Direction direction, @Nullable String label, ElementKind target)
      implements StreamAction {}

  /** Keeps the rows that meet a criterion. */
  record Where(Criterion criterion) implements StreamAction {}

  /** Keeps the rows whose element is in a variable or, unless {@code wanted}, is not. */
  record Within(VariableName variable, boolean wanted) implements StreamAction {}

  /** Keeps the rows from {@code start} up to {@code end}; null leaves that side open. */
  record Slice(@Nullable Expression start, @Nullable Expression end) implements StreamAction {}

  /** Orders the stream. */
  record OrderBy(List<SortKey> keys) implements StreamAction {}

  /** A property to order by. */
  record SortKey(String property, boolean descending) {}

  /** Saves the stream in a variable. */
  record Store(String variable) implements StreamAction {}

  /** Appends a variable's rows to the stream, or replaces the stream with them. */
  record Load(VariableName variable, boolean appends) implements StreamAction {}

  /** Names each row's element. */
  record BindAs(String name) implements StreamAction {}

  /** Sets each row's sack. */
  record SackSet(Expression content) implements StreamAction {}

  /** Adds a property to each row's sack. */
  record SackAdd(String property) implements StreamAction {}
}
