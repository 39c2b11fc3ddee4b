package io.tendrilgraph.store.codec;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A value held as bytes, so that nobody can change it once it is stored. */
public final class Encoded {
  final byte[] bytes;

  Encoded(byte[] bytes) {
    this.bytes = bytes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Encoded that && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }
}
