package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/** What a slot is bound to in the row; nothing if it is not bound. */
public record SlotRef(Slot slot) implements Expr {
  public SlotRef {
    slot.noteRead();
  }

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_PATH;
  }

  @Override
  public String toString() {
    return slot.toString();
  }
}
