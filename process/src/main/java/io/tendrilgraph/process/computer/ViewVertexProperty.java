package io.tendrilgraph.process.computer;

import io.tendrilgraph.store.read.VertexPropertyData;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.ElementHelper;
import org.apache.tinkerpop.gremlin.structure.util.StringFactory;
import org.jspecify.annotations.Nullable;

/** A property of a view's vertex, stored or computed. */
record ViewVertexProperty<V>(ViewVertex element, String key, VertexPropertyData data)
    implements VertexProperty<V> {
  @Override
  public Object id() {
    return data.id();
  }

  @Override
  @SuppressWarnings({
    "unchecked",
    "NullAway"
  }) // TinkerPop's callers name the type; null is a value.
  public V value() {
    return (V) data.value();
  }

  @Override
  public boolean isPresent() {
    return true;
  }

  @Override
  public void remove() {
    List<VertexPropertyData> others = new ArrayList<>(element.under(key));
    others.removeIf(this::isThis);
    element.write(key, List.copyOf(others));
  }

  @Override
  public <U> Iterator<Property<U>> properties(String... keys) {
    VertexPropertyData now =
        element.under(key).stream().filter(this::isThis).findAny().orElse(data);
    List<Property<U>> found = new ArrayList<>();
    now.meta()
        .forEach(
            (name, value) -> {
              if (ElementHelper.keyExists(name, keys)) {
                found.add(handle(name, value));
              }
            });
    return found.iterator();
  }

  @Override
  public <U> Property<U> property(String name, U value) {
    ElementHelper.validateProperty(name, value);
    changeMeta(meta -> meta.put(name, value));
    return handle(name, value);
  }

  private <U> Property<U> handle(String name, @Nullable Object value) {
    return new ViewProperty<>(this, name, value, () -> changeMeta(meta -> meta.remove(name)));
  }

  private void changeMeta(Consumer<Map<String, @Nullable Object>> change) {
    List<VertexPropertyData> all = new ArrayList<>(element.under(key));
    all.replaceAll(
        each -> {
          if (!isThis(each)) {
            return each;
          }
          Map<String, @Nullable Object> meta = new LinkedHashMap<>(each.meta());
          change.accept(meta);
          return new VertexPropertyData(each.id(), each.value(), meta);
        });
    element.write(key, all);
  }

  private boolean isThis(VertexPropertyData other) {
    return other.id().equals(data.id());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return ElementHelper.areEqual(this, other);
  }

  @Override
  public int hashCode() {
    return ElementHelper.hashCode((Element) this);
  }

  @Override
  public String toString() {
    return StringFactory.propertyString(this);
  }
}
