package io.tendrilgraph.process.language.helixql.syntax;

import io.tendrilgraph.process.language.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression: a start, and any number of steps. */
public record Chain(Start start, List<Step> steps, Position at) {
  /** The name that the chain starts from, if it does. */
  public @Nullable String firstName() {
    return start instanceof Start.Named named ? named.name() : null;
  }

  /** The name, if the chain is no more than that. */
  public @Nullable String onlyName() {
    return steps.isEmpty() ? firstName() : null;
  }
}
