package io.tendrilgraph.store.snapshot;

import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.segment.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** A store's segments at one time, oldest first. They stay mapped while the list is pinned. */
public final class SegmentList {
  private final List<SharedSegment> members;
  private final AtomicInteger pins = new AtomicInteger(1);

  /** A list that its creator has pinned. */
  public SegmentList(List<SharedSegment> members) {
    this.members = List.copyOf(members);
    this.members.forEach(SharedSegment::retain);
  }

  /** A new, pinned list with segments in place of others, or at the end if they replace none. */
  public SegmentList replacing(List<SharedSegment> replaced, List<SharedSegment> added) {
    List<SharedSegment> changed = new ArrayList<>(members);
    int place = replaced.isEmpty() ? changed.size() : changed.indexOf(replaced.get(0));
    changed.removeAll(replaced);
    changed.addAll(place, added);
    return new SegmentList(changed);
  }

  public List<SharedSegment> members() {
    return members;
  }

  public List<Segment> segments() {
    return members.stream().map(SharedSegment::segment).toList();
  }

  public List<String> names() {
    return segments().stream().map(Segment::name).toList();
  }

  /** The size of the segments from {@code from} up to {@code to}. */
  public long bytes(int from, int to) {
    return members.subList(from, to).stream().mapToLong(member -> member.segment().bytes()).sum();
  }

  /** All the segments, as one graph. */
  public LayerStack stack() {
    return stack(0, members.size());
  }

  /** The segments from {@code from} up to {@code to}, as one graph. */
  public LayerStack stack(int from, int to) {
    Layer[] layers = new Layer[to - from];
    Arrays.setAll(layers, depth -> members.get(to - 1 - depth).segment());
    return new LayerStack(layers);
  }

  public boolean isPinned() {
    return pins.get() > 0;
  }

  /** Returns false once the last pin has been released. */
  public boolean tryPin() {
    return pins.getAndUpdate(count -> count == 0 ? 0 : count + 1) > 0;
  }

  public void unpin() {
    if (pins.decrementAndGet() == 0) {
      members.forEach(SharedSegment::release);
    }
  }
}
