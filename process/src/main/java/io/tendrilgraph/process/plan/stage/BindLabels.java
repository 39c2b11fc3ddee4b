package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Binds names to each row's current element or value.
 *
 * @param justMoved whether the rows have just come here, so that this is a new place even if it
 *     equals the one bound last
 */
public record BindLabels(Set<String> labels, boolean justMoved) implements Stage {
  public BindLabels {
    labels =
        labels.size() == 1
            ? Collections.singleton(labels.iterator().next())
            : Collections.unmodifiableSet(new LinkedHashSet<>(labels));
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_CURRENT, Trait.BINDS);
  }

  @Override
  public Usage inputUsage(Usage usage, Tracking tracking) {
    return usage.countedOnly(false);
  }

  @Override
  public boolean keepsElements() {
    return true;
  }

  @Override
  public boolean keepsOrderAndBulks() {
    return true;
  }

  @Override
  public Footprint footprint() {
    return Footprint.NONE;
  }

  @Override
  public String toString() {
    return "bind" + labels;
  }
}
