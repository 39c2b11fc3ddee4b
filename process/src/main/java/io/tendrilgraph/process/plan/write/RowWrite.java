package io.tendrilgraph.process.plan.write;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.Constant;
import java.util.Set;

/** A stage that writes once for each row, whatever the row's bulk. */
public interface RowWrite extends Stage {
  @Override
  default boolean isRowWise() {
    return false;
  }

  @Override
  default boolean mayMultiply() {
    return false;
  }

  @Override
  default Set<Trait> traits() {
    return Trait.WRITING;
  }

  /** A change to what has the name that an expression gives, which may be known only as it runs. */
  static Footprint changing(Footprint.Part part, Expr name) {
    return name instanceof Constant fixed && fixed.constant() instanceof String text
        ? Footprint.changing(part, text)
        : Footprint.changing(part);
  }
}
