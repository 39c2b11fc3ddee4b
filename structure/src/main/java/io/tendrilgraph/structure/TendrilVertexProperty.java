package io.tendrilgraph.structure;

import io.tendrilgraph.store.GraphAccess;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.Props;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.ElementHelper;
import org.jspecify.annotations.Nullable;

/** A handle on a vertex's property, identified by its key and id. */
final class TendrilVertexProperty<V> extends StoredProperty<V> implements VertexProperty<V> {
  private final TendrilVertex vertex;

  TendrilVertexProperty(TendrilVertex vertex, Prop prop) {
    super(vertex.graph.store, prop);
    this.vertex = vertex;
  }

  @Override
  public Object id() {
    return vertex.graph.store.codec().fromStoredId(Objects.requireNonNull(prop.id()));
  }

  @Override
  public Vertex element() {
    return vertex;
  }

  @Override
  public void remove() {
    vertex.updateIfLive(props -> Props.without(props, prop.key(), prop.id()));
  }

  @Override
  public <U> Property<U> property(String key, U value) {
    PropertyFactory factory = vertex.graph.properties;
    Prop added = factory.plain(key, value);
    if (factory.meansAbsent(value)) {
      updateMeta(meta -> Props.without(meta, added.key()));
      return Property.empty();
    }
    updateMeta(meta -> Props.set(meta, added));
    return handle(added);
  }

  @Override
  public <U> Iterator<Property<U>> properties(String... keys) {
    GraphAccess access = vertex.graph.access();
    Prop[] siblings = access.properties(ElementKind.VERTEX, vertex.ref(), prop.key());
    int place = Props.indexOf(siblings, prop.key(), prop.id());
    List<Property<U>> found = new ArrayList<>();
    for (Prop meta : place < 0 ? Prop.none() : siblings[place].meta()) {
      if (ElementHelper.keyExists(access.name(meta.key()), keys)) {
        found.add(handle(meta));
      }
    }
    return found.iterator();
  }

  /** Changes the properties of this property, which must still be there. */
  void updateMeta(UnaryOperator<Prop[]> change) {
    vertex.update(
        props -> {
          if (Props.indexOf(props, prop.key(), prop.id()) < 0) {
            throw TendrilElement.removed(VertexProperty.class, id());
          }
          return withMeta(props, change);
        });
  }

  private Prop[] withMeta(Prop[] props, UnaryOperator<Prop[]> change) {
    int place = Props.indexOf(props, prop.key(), prop.id());
    if (place < 0) {
      return props;
    }
    Prop[] meta = change.apply(props[place].meta());
    return meta == props[place].meta() ? props : Props.add(props, props[place].withMeta(meta));
  }

  private <U> Property<U> handle(Prop meta) {
    return new TendrilProperty<>(
        vertex.graph.store,
        meta,
        this,
        () -> vertex.updateIfLive(props -> withMeta(props, all -> Props.without(all, meta.key()))));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return ElementHelper.areEqual(this, other);
  }

  @Override
  public int hashCode() {
    return id().hashCode();
  }
}
