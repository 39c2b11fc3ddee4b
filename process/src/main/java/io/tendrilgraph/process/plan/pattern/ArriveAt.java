package io.tendrilgraph.process.plan.pattern;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/**
 * Binds a label to what each row is on. If it is bound already, keeps the rows that are on that.
 */
public record ArriveAt(String label) implements Stage {
  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_CURRENT, Trait.READS_PATH, Trait.BINDS);
  }

  @Override
  public boolean staysInPlace() {
    return true;
  }

  @Override
  public String toString() {
    return "arrive(@" + label + ")";
  }
}
