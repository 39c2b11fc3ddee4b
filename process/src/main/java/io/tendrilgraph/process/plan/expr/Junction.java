package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** All of some conditions, or any of them: tested left to right, stopping early. */
public record Junction(boolean all, List<Condition> conditions) implements Condition {
  public static final Condition ALWAYS = new Junction(true, List.of());

  public static Condition allOf(List<Condition> conditions) {
    return of(true, conditions);
  }

  public static Condition anyOf(List<Condition> conditions) {
    return of(false, conditions);
  }

  private static Condition of(boolean all, List<Condition> conditions) {
    List<Condition> flat = new ArrayList<>();
    for (Condition condition : conditions) {
      if (condition instanceof Junction inner && inner.all == all) {
        flat.addAll(inner.conditions);
      } else {
        flat.add(condition);
      }
    }
    return flat.size() == 1 ? flat.get(0) : new Junction(all, List.copyOf(flat));
  }

  /** The conditions that must each hold for this one to. */
  public static List<Condition> conjuncts(Condition condition) {
    return condition instanceof Junction junction && junction.all
        ? junction.conditions
        : List.of(condition);
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return conditions.isEmpty()
        ? String.valueOf(all)
        : conditions.stream()
            .map(Condition::toString)
            .collect(Collectors.joining(all ? " and " : " or ", "(", ")"));
  }
}
