package io.tendrilgraph.process.language.helixql.syntax;

import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a chain begins with. */
public sealed interface Start {
  record Literal(@Nullable Object value) implements Start {}

  /** A binding, a parameter or a closure's name. */
  record Named(String name) implements Start {}

  /** The {@code _}. */
  record Self() implements Start {}

  record ArrayOf(List<Chain> items) implements Start {}

  record ObjectOf(Mapping mapping) implements Start {}

  record All(ElementKind kind, String label) implements Start {}

  record WithId(ElementKind kind, String label, Chain id) implements Start {}

  record WithFields(ElementKind kind, String label, Map<String, Chain> fields) implements Start {}

  record AddNode(String label, Map<String, Chain> fields) implements Start {}

  record AddLink(String label, Map<String, Chain> fields, Chain from, Chain to) implements Start {}

  record Existence(Chain operand) implements Start {}

  record Logic(boolean isAnd, List<Chain> operands) implements Start {}

  record Negation(Chain operand) implements Start {}
}
