package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.WholeStreamStage;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives each row's element one value under a key, in place of any it had, and passes the row on.
 *
 * @param expr null to remove the property
 */
public record SetProperty(String key, @Nullable Expr expr) implements WholeStreamStage {

  public List<Expr> operands() {
    return expr == null ? List.of() : List.of(expr);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_CURRENT, Trait.MAY_FAIL, Trait.WRITES);
  }

  @Override
  public String toString() {
    return expr == null ? "unset(" + key + ")" : "set(" + key + "=" + expr + ")";
  }
}
