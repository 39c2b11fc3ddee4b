package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Moves each row to the elements of a label, kind by kind. Predicates computed from the row let ids
 * and indexes leave out elements that are sure to fail the filter which must follow.
 *
 * @param label null for any
 */
public record Seek(List<ElementKind> kinds, @Nullable String label, List<IndexPredicate> predicates)
    implements Stage {
  public static final List<ElementKind> BOTH_KINDS = List.of(ElementKind.VERTEX, ElementKind.EDGE);

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return "seek("
        + (kinds.size() == 1 ? kinds.get(0).name().toLowerCase(Locale.ROOT) + "," : "")
        + Objects.toString(label, "*")
        + (predicates.isEmpty() ? "" : "," + predicates)
        + ")";
  }
}
