package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A list of {@code body}'s results, one for each item of a list. An item for which it gives nothing
 * is left out. Anything but a list gives nothing.
 *
 * @param index where the body finds the item's place, from 0
 */
public record EachItem(Expr list, Slot item, @Nullable Slot index, Expr body) implements Expr {

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.BINDS);
  }

  @Override
  public String toString() {
    return "each(" + item + " in " + list + "," + body + ")";
  }
}
