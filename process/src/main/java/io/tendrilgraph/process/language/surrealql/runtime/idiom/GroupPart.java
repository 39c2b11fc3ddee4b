package io.tendrilgraph.process.language.surrealql.runtime.idiom;

import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;

/** Parts that see nothing of the path after them. */
record GroupPart(List<Part> parts) implements Part {
  @Override
  public Data.Change compile(IdiomContext frame, RemainingParts rest) {
    RemainingParts inner = RemainingParts.of(parts, frame);
    return value -> rest.of(inner.of(value));
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }
}
