package io.tendrilgraph.store.catalog;

import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.layer.Keys;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** The next ref of each kind and the next vertex property id, shared by all transactions. */
public final class Counters {
  /** How many refs may go unused so that a user's id can be its own ref. */
  private static final int MAX_GAP = 16;

  /** Users' property ids above this are too far away for generated ones to reach. */
  private static final long MAX_PROPERTY_ID = 1L << 62;

  private final AtomicLong vertices = new AtomicLong();
  private final AtomicLong edges = new AtomicLong();
  private final AtomicLong propertyIds = new AtomicLong();

  public long refLimit(ElementKind kind) {
    return refs(kind).get();
  }

  public long nextRef(ElementKind kind) {
    long ref = refs(kind).getAndIncrement();
    if (ref > Keys.MAX_REF) {
      throw new IllegalStateException(
          "The graph has used up its 2^" + Keys.REF_BITS + " internal ids");
    }
    return ref;
  }

  /** The ref {@code wanted} if it is the next or nearly so, and otherwise the next. */
  public long nextRefNear(ElementKind kind, long wanted) {
    long next = refLimit(kind);
    boolean near = wanted >= next && wanted <= Math.min(next + MAX_GAP, Keys.MAX_REF);
    return near && refs(kind).compareAndSet(next, wanted + 1) ? wanted : nextRef(kind);
  }

  public long nextPropertyId() {
    return propertyIds.getAndIncrement();
  }

  /** Keeps generated property ids clear of one that a user chose. */
  public void avoidPropertyId(long id) {
    if (id < MAX_PROPERTY_ID) {
      propertyIds.accumulateAndGet(id + 1, Math::max);
    }
  }

  public void write(ByteSink out) {
    out.putCount(vertices.get());
    out.putCount(edges.get());
    out.putCount(propertyIds.get());
  }

  /** Raises each counter to what {@link #write} recorded. */
  public void raise(ByteSource in) {
    for (AtomicLong counter : List.of(vertices, edges, propertyIds)) {
      counter.accumulateAndGet(in.getCount(), Math::max);
    }
  }

  private AtomicLong refs(ElementKind kind) {
    return kind == ElementKind.VERTEX ? vertices : edges;
  }
}
