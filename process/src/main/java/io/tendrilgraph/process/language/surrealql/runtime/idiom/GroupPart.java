package io.tendrilgraph.process.language.surrealql.runtime.idiom;

import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;

/** Parts in parentheses, which are applied in full before the rest of the path. */
record GroupPart(List<Part> parts) implements Part {
  @Override
  public Data.Change compile(IdiomContext context, RemainingParts rest) {
    RemainingParts inner = RemainingParts.of(parts, context);
    return value -> rest.of(inner.of(value));
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }
}
