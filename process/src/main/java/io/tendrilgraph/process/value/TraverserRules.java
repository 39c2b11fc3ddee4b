package io.tendrilgraph.process.value;

import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalSideEffects;
import org.apache.tinkerpop.gremlin.process.traversal.traverser.TraverserRequirement;
import org.jspecify.annotations.Nullable;

/**
 * What a Gremlin query's {@code withSack()} and {@code withBulk(false)} say of its rows.
 *
 * @param initial gives the sack of a row that has set none
 * @param splitter copies a sack when its row moves or branches
 * @param merger joins the sacks of rows that merge. Without it, a row with a sack merges with none.
 * @param oneBulk whether a row that merges into another is lost, since every bulk is one
 */
public record TraverserRules(
    @Nullable Supplier<?> initial,
    @Nullable UnaryOperator<Object> splitter,
    @Nullable BinaryOperator<Object> merger,
    boolean oneBulk) {

  /** The rules of a query, or null if it has no sack and counts bulks as usual. */
  public static @Nullable TraverserRules of(Traversal.Admin<?, ?> root) {
    Set<TraverserRequirement> needed = root.getTraverserRequirements();
    boolean oneBulk = needed.contains(TraverserRequirement.ONE_BULK);
    if (!oneBulk && !needed.contains(TraverserRequirement.SACK)) {
      return null;
    }
    TraversalSideEffects given = root.getSideEffects();
    return new TraverserRules(
        given.getSackInitialValue(), given.getSackSplitter(), given.getSackMerger(), oneBulk);
  }

  /** Whether merging changes the answer, so that rows must merge just where stock ones do. */
  public boolean mergesShow() {
    return oneBulk || merger != null;
  }

  /** Whether a row merges with no other, even an equal one. */
  public boolean keepsApart(@Nullable PathNode path) {
    return merger == null && sackOf(path) != null;
  }

  public @Nullable Object sackOf(@Nullable PathNode path) {
    return initial == null || PathNode.hasSack(path) ? PathNode.sack(path) : initial.get();
  }
}
