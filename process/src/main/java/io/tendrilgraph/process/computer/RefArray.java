package io.tendrilgraph.process.computer;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * An array by ref that takes room only where it is used. Threads may write different refs at once,
 * and see each other's writes after they have synchronized.
 */
final class RefArray<E> {
  private static final int CHUNK_BITS = 10;
  private static final int CHUNK = 1 << CHUNK_BITS;

  private final AtomicReferenceArray<@Nullable Object @Nullable []> chunks;

  RefArray(long limit) {
    chunks = new AtomicReferenceArray<>(Math.toIntExact((limit + CHUNK - 1) >> CHUNK_BITS));
  }

  @SuppressWarnings("unchecked") // Chunks hold only what set was given.
  @Nullable E get(long ref) {
    @Nullable Object[] chunk = chunks.get((int) (ref >> CHUNK_BITS));
    return chunk == null ? null : (E) chunk[(int) ref & (CHUNK - 1)];
  }

  void set(long ref, @Nullable E value) {
    int place = (int) (ref >> CHUNK_BITS);
    if (chunks.get(place) == null) {
      chunks.compareAndSet(place, null, new Object[CHUNK]);
    }
    Objects.requireNonNull(chunks.get(place))[(int) ref & (CHUNK - 1)] = value;
  }
}
