package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.IndexPredicate;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Moves each row to the elements of a label that meet a condition, kind by kind. Unlike a {@link
 * Scan}'s, the condition may read the row's slots. The optimiser may make tests that follow a seek
 * ahead of their turn, and so spare other tests the rows on which those would fail.
 *
 * @param label null for any
 * @param predicates let ids and indexes leave out elements that are sure to fail the condition, or
 *     a filter that must follow
 * @param topN lets it leave out rows that the sort and the limit after it would drop
 */
public record Seek(
    List<ElementKind> kinds,
    @Nullable String label,
    List<IndexPredicate> predicates,
    Condition condition,
    @Nullable TopN topN)
    implements ElementSource {
  public static final List<ElementKind> BOTH_KINDS = List.of(ElementKind.VERTEX, ElementKind.EDGE);

  /** All elements of a label. */
  public Seek(List<ElementKind> kinds, @Nullable String label) {
    this(kinds, label, List.of());
  }

  public Seek(List<ElementKind> kinds, @Nullable String label, List<IndexPredicate> predicates) {
    this(kinds, label, predicates, Junction.ALWAYS, null);
  }

  /** Whether it gives all elements of its label. */
  public boolean isBare() {
    return predicates.isEmpty() && condition.equals(Junction.ALWAYS) && topN == null;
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
  public boolean acceptsTopN() {
    return topN == null;
  }

  @Override
  public Seek withTopN(TopN newTopN) {
    return new Seek(kinds, label, predicates, condition, newTopN);
  }

  @Override
  public Footprint footprint() {
    return Footprint.READS_GRAPH;
  }

  @Override
  public String toString() {
    return "seek("
        + (kinds.size() == 1 ? kinds.get(0).name().toLowerCase(Locale.ROOT) + "," : "")
        + Objects.toString(label, "*")
        + (!condition.equals(Junction.ALWAYS)
            ? "," + condition
            : predicates.isEmpty() ? "" : "," + predicates)
        + (topN == null ? "" : "," + topN)
        + ")";
  }
}
