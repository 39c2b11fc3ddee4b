package io.tendrilgraph.process.plan.write;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Footprint;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.VertexProperty.Cardinality;
import org.jspecify.annotations.Nullable;

/**
 * {@code property()}.
 *
 * @param cardinality null for the graph's default
 * @param meta the keys and values of a vertex property's own properties, in turn
 */
public record PutProperty(@Nullable Cardinality cardinality, Expr key, Expr value, List<Expr> meta)
    implements RowWrite {
  @Override
  public Footprint footprint() {
    return // A meta-property can have any key.
    meta.isEmpty()
        ? RowWrite.changing(Footprint.Part.PROPERTIES, key)
        : Footprint.changing(Footprint.Part.PROPERTIES);
  }

  @Override
  public String toString() {
    return "put("
        + (cardinality == null ? "" : cardinality + ",")
        + key
        + ","
        + value
        + (meta.isEmpty() ? "" : "," + meta)
        + ")";
  }
}
