package io.tendrilgraph.process.language.helixql.syntax;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.helixql.value.Check;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/** What follows a {@code ::}. */
public sealed interface Step {
  Position at();

  record Along(Direction direction, List<String> labels, ElementKind target, Position at)
      implements Step {}

  record End(Direction direction, Position at) implements Step {}

  record Where(Chain test, Position at) implements Step {}

  record Compare(Check test, Chain operand, Position at) implements Step {}

  record OrderBy(boolean descending, Chain key, Position at) implements Step {}

  record Slice(Chain from, Chain to, Position at) implements Step {}

  record First(Position at) implements Step {}

  record Tally(Position at) implements Step {}

  record Update(Map<String, Chain> fields, Position at) implements Step {}

  record Id(Position at) implements Step {}

  record Shape(@Nullable String closure, Mapping mapping, Position at) implements Step {}

  record Exclude(Set<String> fields, Position at) implements Step {}
}
