package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Parameter;
import io.tendrilgraph.process.plan.Parameterized;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Moves each row to the elements that meet a condition. It finds them by id, by an index or by
 * label where it can; which, is decided when it runs, and never changes the rows or their order.
 *
 * @param ids the elements to consider, in order, or null for all
 * @param topN lets it leave out rows that the sort and the limit after it would drop
 */
public record Scan(
    ElementKind kind, @Nullable List<?> ids, Condition condition, @Nullable TopN topN)
    implements ElementSource, Parameterized {
  public Scan(ElementKind kind, @Nullable List<?> ids, Condition condition) {
    this(kind, ids, condition, null);
  }

  /** This scan, with a further condition. */
  public Scan where(Condition more) {
    return new Scan(kind, ids, Junction.allOf(List.of(condition, more)), topN);
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public boolean hasParameters() {
    return ids != null && !ids.isEmpty() && ids.get(0) instanceof Parameter;
  }

  @Override
  public Scan bind(List<?> arguments) {
    List<@Nullable Object> bound = new ArrayList<>();
    for (Object id : Objects.requireNonNull(ids)) {
      bound.add(arguments.get(((Parameter) id).index()));
    }
    return new Scan(kind, bound, condition, topN);
  }

  @Override
  public List<ElementKind> kinds() {
    return List.of(kind);
  }

  @Override
  public boolean acceptsTopN() {
    return ids == null && topN == null;
  }

  @Override
  public Scan withTopN(TopN newTopN) {
    return new Scan(kind, ids, condition, newTopN);
  }

  @Override
  public Footprint footprint() {
    Footprint.Part part =
        kind == ElementKind.VERTEX ? Footprint.Part.VERTICES : Footprint.Part.EDGES;
    for (Condition test : Junction.conjuncts(condition)) {
      String label = test.requiredLabel();
      if (label != null) {
        return Footprint.reading(part, label);
      }
    }
    return Footprint.reading(part);
  }

  @Override
  public String toString() {
    return "scan("
        + kind.name().toLowerCase(Locale.ROOT)
        + (ids == null ? "" : "," + ids)
        + (condition.equals(Junction.ALWAYS) ? "" : "," + condition)
        + (topN == null ? "" : "," + topN)
        + ")";
  }
}
