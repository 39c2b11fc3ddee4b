package io.tendrilgraph.process.language.surrealql.translate;

import io.tendrilgraph.process.language.surrealql.value.None;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Let;
import io.tendrilgraph.process.plan.expr.SlotRef;
import org.jspecify.annotations.Nullable;

/**
 * The variables and the current row that an expression can see.
 *
 * @param row null outside any row
 * @param isLoaded whether a record id as the row stands for its record, as in a SELECT
 * @param parent the outer row, inside a subquery
 */
record NameScope(
    @Nullable Binding bindings,
    @Nullable Source row,
    boolean isLoaded,
    @Nullable NameScope parent) {
  static final NameScope TOP = new NameScope(null, null, false, null);
  static final Expr NONE = new Constant(None.NONE);

  /** Makes an expression on demand, because making one marks its slot as read. */
  interface Source {
    Expr read();
  }

  /** The variables, newest first. */
  record Binding(String name, Source source, @Nullable Binding older) {}

  NameScope with(String name, Source source) {
    return new NameScope(new Binding(name, source, bindings), row, isLoaded, parent);
  }

  NameScope with(String name, Slot slot) {
    return with(name, () -> new SlotRef(slot));
  }

  /** For expressions whose current row is the plan's current element or value. */
  NameScope onRow() {
    return new NameScope(bindings, () -> Current.INSTANCE, true, parent);
  }

  /** As {@link #onRow}, but a link stays a link. */
  NameScope onItem() {
    return new NameScope(bindings, () -> Current.INSTANCE, false, parent);
  }

  /** The same row, read from a slot, for expressions that run after the plan has moved on. */
  NameScope heldIn(Slot slot) {
    return row == null ? this : new NameScope(bindings, () -> new SlotRef(slot), isLoaded, parent);
  }

  NameScope inside(NameScope outer) {
    return new NameScope(bindings, row, isLoaded, outer);
  }

  Expr readRow() {
    return row == null ? NONE : row.read();
  }

  /**
   * An expression, preceded by the binding of the slot that it may {@linkplain #heldIn hold the row
   * in}.
   */
  Expr holding(Slot slot, Expr expr) {
    return slot.isRead() ? new Let(slot, readRow(), expr) : expr;
  }

  @Nullable Expr variable(String name) {
    for (Binding binding = bindings; binding != null; binding = binding.older()) {
      if (binding.name().equals(name)) {
        return binding.source().read();
      }
    }
    return null;
  }
}
