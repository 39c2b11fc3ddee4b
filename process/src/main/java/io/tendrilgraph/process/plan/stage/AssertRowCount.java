package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.WholeStreamStage;
import java.util.Set;

/** Passes the stream on if it has from {@code least} to {@code most} rows, and else fails. */
public record AssertRowCount(long least, long most, String complaint) implements WholeStreamStage {

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.MAY_FAIL);
  }

  @Override
  public String toString() {
    return "expect(" + least + "," + (most == Range.UNLIMITED ? "" : most) + ")";
  }
}
