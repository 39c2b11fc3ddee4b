package io.tendrilgraph.store;

import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.segment.Segment;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** A store's segments at one time, oldest first. They stay mapped while the list is pinned. */
final class SegmentList {
  private final List<SharedSegment> members;
  private final AtomicInteger pins = new AtomicInteger(1);

  /** A list that its creator has pinned. */
  SegmentList(List<SharedSegment> members) {
    this.members = List.copyOf(members);
    this.members.forEach(SharedSegment::retain);
  }

  List<SharedSegment> members() {
    return members;
  }

  List<Segment> segments() {
    return members.stream().map(SharedSegment::segment).toList();
  }

  /** The segments from {@code from} up to {@code to}, as one graph. */
  LayerStack stack(int from, int to) {
    Layer[] layers = new Layer[to - from];
    Arrays.setAll(layers, depth -> members.get(to - 1 - depth).segment());
    return new LayerStack(layers);
  }

  /** Fails once the last pin has gone. */
  boolean tryPin() {
    return pins.getAndUpdate(count -> count == 0 ? 0 : count + 1) > 0;
  }

  void unpin() {
    if (pins.decrementAndGet() == 0) {
      members.forEach(SharedSegment::release);
    }
  }
}
