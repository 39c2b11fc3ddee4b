package io.tendrilgraph.process.language.c8ql.value;

import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.Numbers;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value as the key of a hash table, equal to another as {@code ==} has it. */
public record Alike(@Nullable Object wrapped) implements HeapSize.Wrapper {
  /** To and from keys. The commonest values are their own. */
  public enum Convert implements ScalarFunction {
    WRAP,
    UNWRAP;

    @Override
    public @Nullable Object apply(@Nullable Object[] operands, GraphContext context) {
      Object value = operands[0];
      if (this == UNWRAP) {
        return value instanceof Alike key ? key.wrapped : value;
      }
      return value instanceof String || value instanceof Long ? value : new Alike(value);
    }

    @Override
    public String toString() {
      return this == WRAP ? "key" : "value";
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Alike key && TypeOrder.areEqual(wrapped, key.wrapped);
  }

  @Override
  public int hashCode() {
    return hash(wrapped);
  }

  /** A null adds nothing, so that it hashes as its absence does. */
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
