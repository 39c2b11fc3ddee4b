package io.tendrilgraph.process.plan.write;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code mergeV()} and {@code mergeE()}: moves each row to the elements that match a map, or else
 * to a new one.
 *
 * @param outVertex gives the vertex that {@code Merge.outV} stands for, or a map that finds it
 * @param checksOnMatchFirst whether the map for matches is fixed, and so refused even with no match
 * @param partition keys and values in turn, which {@code PartitionStrategy} adds to every map
 * @param checkedAtCommit whether the commit checks that a search which found nothing still does
 */
public record MergeElement(
    ElementKind kind,
    Expr search,
    @Nullable Expr onCreate,
    @Nullable Expr onMatch,
    @Nullable Expr outVertex,
    @Nullable Expr inVertex,
    boolean checksOnMatchFirst,
    List<Expr> partition,
    boolean checkedAtCommit)
    implements RowWrite {
  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public boolean mayMultiply() {
    return true;
  }

  @Override
  public Footprint footprint() {
    Footprint creates =
        Footprint.READS_GRAPH.and(
            Footprint.changing(
                kind == ElementKind.VERTEX ? Footprint.Part.VERTICES : Footprint.Part.EDGES));
    return onMatch == null ? creates : creates.and(Footprint.changing(Footprint.Part.PROPERTIES));
  }

  @Override
  public String toString() {
    return (kind == ElementKind.VERTEX ? "mergeV(" : "mergeE(")
        + search
        + (onCreate == null ? "" : ",onCreate=" + onCreate)
        + (onMatch == null ? "" : ",onMatch=" + onMatch)
        + (outVertex == null ? "" : ",outV=" + outVertex)
        + (inVertex == null ? "" : ",inV=" + inVertex)
        + ")";
  }
}
