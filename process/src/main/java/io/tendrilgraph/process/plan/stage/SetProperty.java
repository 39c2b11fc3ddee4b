package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.WholeStreamStage;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives each row's element one value under a key, in place of any it had, and passes the row on.
 *
 * @param value null to remove the property
 */
public record SetProperty(String key, @Nullable Expr value) implements WholeStreamStage {

  @Override
  public Set<Trait> traits() {
    return Trait.WRITING;
  }

  @Override
  public String toString() {
    return value == null ? "unset(" + key + ")" : "set(" + key + "=" + value + ")";
  }
}
