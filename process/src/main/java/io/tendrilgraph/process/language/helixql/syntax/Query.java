package io.tendrilgraph.process.language.helixql.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request's one query.
 *
 * @param items what follows {@code RETURN}
 */
public record Query(List<Parameter> parameters, List<Statement> statements, List<Chain> items) {
  /**
   * A binding, a drop, or an expression that is run for its writes.
   *
   * @param isContinued whether the binding need not be held, since its one use can go on from where
   *     it ends
   */
  public record Statement(@Nullable String name, boolean drops, Chain chain, boolean isContinued) {}
}
