package io.tendrilgraph.process.language.typeql.value;

import io.tendrilgraph.process.value.Equality;
import io.tendrilgraph.process.value.HeapSize;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value with the key that it is stored under. Equal to another with that key and such a value.
 */
public record Attribute(String key, Object value) implements HeapSize.Wrapper {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Attribute that
        && key.equals(that.key)
        && Objects.equals(Equality.key(value), Equality.key(that.value));
  }

  @Override
  public int hashCode() {
    return 31 * key.hashCode() + Objects.hashCode(Equality.key(value));
  }

  @Override
  public Object wrapped() {
    return value;
  }
}
