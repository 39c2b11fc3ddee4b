package io.tendrilgraph.store;

import java.util.concurrent.atomic.LongAdder;

/** Counts what a store does. */
final class Meters {
  final LongAdder commits = new LongAdder();
  final LongAdder conflicts = new LongAdder();
  final LongAdder checkpoints = new LongAdder();
  final LongAdder compactions = new LongAdder();
  final LongAdder indexLookups = new LongAdder();
}
