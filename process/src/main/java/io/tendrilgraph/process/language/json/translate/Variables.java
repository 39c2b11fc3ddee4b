package io.tendrilgraph.process.language.json.translate;

import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.language.json.check.Shape;
import io.tendrilgraph.process.language.json.runtime.Variable;
import io.tendrilgraph.structure.RefGraph;
import java.util.HashMap;
import java.util.Map;

/** The variables of one run of a request, charged to one budget. */
public final class Variables {
  private final Map<String, Variable<Shape>> named = new HashMap<>();
  private final MemoryBudget budget;

  public Variables(RefGraph graph) {
    budget = new MemoryBudget(graph);
  }

  public Variable<Shape> get(String name) {
    return named.computeIfAbsent(name, this::apart);
  }

  /** A new variable that no step can name. */
  public Variable<Shape> apart(String description) {
    return new Variable<>(description, budget);
  }

  public void clear() {
    named.values().forEach(Variable::clear);
  }
}
