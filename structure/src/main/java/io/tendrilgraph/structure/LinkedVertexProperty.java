package io.tendrilgraph.structure;

import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceVertexProperty;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.apache.tinkerpop.shaded.jackson.databind.annotation.JsonSerialize;
import org.apache.tinkerpop.shaded.jackson.databind.util.StdConverter;

/**
 * A {@linkplain Links link} to a vertex's property. Its key and value are those that were stored.
 */
@JsonSerialize(converter = LinkedVertexProperty.ToStock.class)
final class LinkedVertexProperty<V> extends ReferenceVertexProperty<V> {
  private static final long serialVersionUID = 1L;

  private final LinkedVertex owner;
  private final ReferenceVertexProperty<V> stock;

  LinkedVertexProperty(StoreGraph graph, VertexProperty<V> reference) {
    super(reference);
    this.owner = new LinkedVertex(graph, reference.element());
    this.stock = new ReferenceVertexProperty<>(reference);
  }

  private Optional<VertexProperty<V>> target() {
    Object wanted = Ids.normalize(id());
    return IteratorUtils.stream(owner.<V>properties(key()))
        .filter(property -> Objects.equals(wanted, Ids.normalize(property.id())))
        .findFirst();
  }

  @Override
  public Graph graph() {
    return owner.graph();
  }

  @Override
  public Vertex element() {
    return owner;
  }

  @Override
  public <U> Iterator<Property<U>> properties(String... keys) {
    return target().orElse(stock).properties(keys);
  }

  @Override
  public <U> Property<U> property(String key, U value) {
    return target()
        .orElseThrow(() -> TendrilElement.removed(VertexProperty.class, id()))
        .property(key, value);
  }

  @Override
  public void remove() {
    target().ifPresent(VertexProperty::remove);
  }

  private Object writeReplace() {
    return stock;
  }

  /** For GraphSON. */
  static final class ToStock
      extends StdConverter<LinkedVertexProperty<?>, ReferenceVertexProperty<?>> {
    @Override
    public ReferenceVertexProperty<?> convert(LinkedVertexProperty<?> link) {
      return link.stock;
    }
  }
}
