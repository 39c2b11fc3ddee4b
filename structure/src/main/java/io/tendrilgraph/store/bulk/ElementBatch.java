package io.tendrilgraph.store.bulk;

import java.util.ArrayList;
import java.util.List;

/** Elements that are handled together, bounded in number and in heap. */
final class ElementBatch {
  private static final int MAX_SIZE = 2048;
  private static final long MAX_WEIGHT = 1 << 19;

  final List<NewElement> elements = new ArrayList<>();
  private long weight;

  /** Returns whether the batch is now full. */
  boolean add(NewElement element) {
    elements.add(element);
    weight += element.weight();
    return elements.size() == MAX_SIZE || weight >= MAX_WEIGHT;
  }
}
