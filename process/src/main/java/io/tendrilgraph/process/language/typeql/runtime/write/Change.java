package io.tendrilgraph.process.language.typeql.runtime.write;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.value.PathNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one statement of a write stage does for a row, by way of a {@code T}. */
public interface Change<T> extends PlanNode {
  /** The expressions whose results it needs. They read nothing but the row. */
  List<Expr> parts();

  /** Returns the row's path, with anything that was made bound in it. */
  @Nullable PathNode apply(T target, Object[] values, @Nullable PathNode path);
}
