package io.tendrilgraph.process.language.json.runtime;

import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.language.json.syntax.check.RowType;
import io.tendrilgraph.structure.RefGraph;
import java.util.HashMap;
import java.util.Map;

/** The variables of one run of a request, charged to one budget. */
public final class Variables {
  private final Map<String, Variable<RowType>> named = new HashMap<>();
  private final MemoryBudget budget;

  public Variables(RefGraph graph) {
    budget = new MemoryBudget(graph);
  }

  public Variable<RowType> get(String name) {
    return named.computeIfAbsent(name, this::apart);
  }

  /** A new variable that is not registered under a name, so no step can refer to it. */
  public Variable<RowType> apart(String description) {
    return new Variable<>(description, budget);
  }

  public void clear() {
    named.values().forEach(Variable::clear);
  }
}
