package io.tendrilgraph.process.stage;

import java.util.Arrays;
import java.util.UUID;
import org.apache.tinkerpop.gremlin.structure.T;
import org.jspecify.annotations.Nullable;

/** The ids that new elements get. */
public enum NewIds {
  /** The store's own. */
  NUMBERS,
  UUID_TEXT;

  /** The keys and values of a new element, with its id if it needs one. */
  @Nullable Object[] addTo(@Nullable Object[] keyValues) {
    if (this == NUMBERS) {
      return keyValues;
    }
    @Nullable Object[] all = Arrays.copyOf(keyValues, keyValues.length + 2);
    all[keyValues.length] = T.id;
    all[keyValues.length + 1] = UUID.randomUUID().toString();
    return all;
  }
}
