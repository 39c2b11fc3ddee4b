package io.tendrilgraph.process.language.surrealql.runtime.idiom;

import io.tendrilgraph.process.language.surrealql.value.Data;
import java.util.List;

/** Parts that see nothing of the path after them. */
record Parenthesis(List<Part> parts) implements Part {
  @Override
  public Data.Change compile(Frame frame, Rest rest) {
    Rest inner = Rest.of(parts, frame);
    return value -> rest.of(inner.of(value));
  }
}
