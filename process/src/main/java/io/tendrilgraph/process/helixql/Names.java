package io.tendrilgraph.process.helixql;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.QueryException;
import io.tendrilgraph.process.language.Spelling;
import io.tendrilgraph.process.value.Excerpt;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The names in scope. Each gives a new flow whenever it is used. */
final class Names {
  private final @Nullable Names outer;
  private final Map<String, Supplier<Flow>> flows = new HashMap<>();

  Names(@Nullable Names outer) {
    this.outer = outer;
  }

  /** Hides any older meaning of the name. */
  void bind(String name, Supplier<Flow> flow) {
    flows.put(name, flow);
  }

  @Nullable Flow find(String name) {
    Supplier<Flow> own = flows.get(name);
    if (own != null) {
      return own.get();
    }
    return outer == null ? null : outer.find(name);
  }

  Flow require(String name, Position at) {
    Flow found = find(name);
    if (found != null) {
      return found;
    }
    Set<String> known = new TreeSet<>();
    for (Names names = this; names != null; names = names.outer) {
      known.addAll(names.flows.keySet());
    }
    throw QueryException.invalid(
        "Unknown name " + Excerpt.of(name) + " (" + at + ")." + Spelling.hint(name, known));
  }
}
