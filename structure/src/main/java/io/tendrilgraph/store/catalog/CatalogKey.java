package io.tendrilgraph.store.catalog;

/** Names an entry of the catalog. Each feature that keeps entries takes a namespace of its own. */
public record CatalogKey(String namespace, String name) {
  @Override
  public String toString() {
    return namespace + " '" + name + "'";
  }
}
