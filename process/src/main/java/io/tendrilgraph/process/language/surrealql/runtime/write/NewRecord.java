package io.tendrilgraph.process.language.surrealql.runtime.write;

import io.tendrilgraph.process.language.surrealql.value.RecordId;
import io.tendrilgraph.store.read.ElementKind;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A record that is to be made.
 *
 * @param key null for that of its data, or else a new one
 * @param fields what it has before any edit
 */
public record NewRecord(ElementKind kind, String table, @Nullable Object key, Map<?, ?> fields)
    implements Serializable {
  public static NewRecord vertex(String table, @Nullable Object key) {
    return new NewRecord(ElementKind.VERTEX, table, key, Map.of());
  }

  @Override
  public String toString() {
    return key == null ? table : new RecordId(table, key).toString();
  }
}
