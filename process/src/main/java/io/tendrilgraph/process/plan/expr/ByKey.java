package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.PropertyRead;
import io.tendrilgraph.process.plan.ScanTarget;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An element's one property, or a map's entry, as {@code by(key)} reads it. */
public record ByKey(String key) implements Expr {

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_CURRENT, Trait.MAY_FAIL);
  }

  @Override
  public @Nullable PropertyRead propertyRead(ScanTarget target) {
    return target.element() == Current.INSTANCE
        ? new PropertyRead(key, /* givesMissing= */ false)
        : null;
  }

  @Override
  public Footprint footprint() {
    return Footprint.reading(Footprint.Part.PROPERTIES, key);
  }

  @Override
  public String toString() {
    return "value(" + key + ")";
  }
}
