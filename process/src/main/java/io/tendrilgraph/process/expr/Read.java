package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Slot;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Trail;

/** What a slot is bound to in the row; nothing if it is not bound. */
public record Read(Slot slot) implements Expr {
  public Read {
    slot.noteRead();
  }

  @Override
  public Evaluator compile(Scope scope) {
    return (cell, value, trail) -> {
      Trail place = slot.in(trail);
      return place == null ? NOTHING : Cells.result(place.cell(), place.value());
    };
  }

  @Override
  public String toString() {
    return slot.toString();
  }
}
