package io.tendrilgraph.process.language.c8ql.value;

import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.Numbers;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Wraps a value so that {@code equals} and {@code hashCode} follow {@code ==}. */
record HashKey(@Nullable Object wrapped) implements HeapSize.Wrapper {

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HashKey key && C8qlRules.INSTANCE.areEqual(wrapped, key.wrapped);
  }

  @Override
  public int hashCode() {
    return hash(wrapped);
  }

  /** A null member or attribute adds nothing to the hash, since it equals an absent one. */
  private static int hash(@Nullable Object value) {
    Object id = Documents.attribute(value, Documents.ID);
    if (id != null) {
      return hash(id);
    }
    int hash = 0;
    if (value instanceof List<?> array) {
      for (int i = array.size() - 1; i >= 0; i--) {
        hash = HashCommon.mix(hash) * 31 + hash(array.get(i));
      }
    } else if (value instanceof Map<?, ?> object) {
      for (Map.Entry<?, ?> entry : object.entrySet()) {
        hash += HashCommon.mix(hash(entry.getValue()) * (entry.getKey().hashCode() | 1));
      }
    } else if (value != null) {
      hash =
          (value instanceof Number number ? Numbers.canonical(number) : value.toString())
              .hashCode();
    }
    return hash;
  }
}
