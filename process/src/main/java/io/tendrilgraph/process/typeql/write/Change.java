package io.tendrilgraph.process.typeql.write;

import io.tendrilgraph.process.engine.PlanNode;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Trail;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one statement of a write stage does for a row, by way of a {@code T}. */
public interface Change<T> extends PlanNode {
  /** The expressions whose results it needs. They read nothing but the row. */
  @Override
  List<Expr> parts();

  /** Returns the row's trail, with anything that was made bound in it. */
  @Nullable Trail apply(T target, Object[] values, @Nullable Trail trail);
}
