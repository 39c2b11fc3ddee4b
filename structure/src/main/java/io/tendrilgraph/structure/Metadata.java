package io.tendrilgraph.structure;

import io.tendrilgraph.store.catalog.CatalogKey;
import io.tendrilgraph.store.codec.UnsupportedValueException;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.util.GraphVariableHelper;
import org.apache.tinkerpop.gremlin.structure.util.StringFactory;

/**
 * One namespace of the graph's catalog. Its changes are part of the caller's transaction. Internal.
 */
public final class Metadata implements Graph.Variables {
  private final StoreGraph graph;
  private final String namespace;

  Metadata(StoreGraph graph, String namespace) {
    this.graph = graph;
    this.namespace = namespace;
  }

  @Override
  public Set<String> keys() {
    return Collections.unmodifiableSet(graph.access().catalog().namespace(namespace).keySet());
  }

  @Override
  @SuppressWarnings("unchecked") // TinkerPop lets the caller name the type.
  public <R> Optional<R> get(String key) {
    Object stored =
        key == null ? null : graph.access().catalog().get(new CatalogKey(namespace, key));
    return Optional.ofNullable((R) graph.store.codec().fromStored(stored));
  }

  @Override
  public void set(String key, Object value) {
    GraphVariableHelper.validateVariable(key, value);
    try {
      Object stored = graph.store.codec().toStored(value);
      graph.access().putCatalogEntry(new CatalogKey(namespace, key), stored);
    } catch (UnsupportedValueException e) {
      throw Graph.Variables.Exceptions.dataTypeOfVariableValueNotSupported(value, e);
    }
  }

  @Override
  public void remove(String key) {
    if (keys().contains(key)) {
      graph.access().putCatalogEntry(new CatalogKey(namespace, key), null);
    }
  }

  @Override
  public String toString() {
    return StringFactory.graphVariablesString(this);
  }
}
