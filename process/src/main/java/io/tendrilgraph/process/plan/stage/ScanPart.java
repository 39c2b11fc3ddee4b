package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The elements of a {@link Scan} whose refs are from {@code from} up to but not including {@code
 * to}. The parts of a scan, run in order, give its rows. Each reads only its own pages, unless an
 * index serves the scan.
 */
public record ScanPart(Scan scan, long from, long to) implements Stage {
  public ScanPart {
    if (scan.ids() != null) {
      throw new IllegalArgumentException("Listed ids are not in the order of their refs: " + scan);
    }
  }

  /**
   * Cuts a scan into parts of {@code refsEach} refs. The last also has the elements from {@code
   * refLimit} on.
   */
  public static List<ScanPart> split(Scan scan, long refLimit, long refsEach) {
    List<ScanPart> parts = new ArrayList<>();
    long from = 0;
    for (; from + refsEach < refLimit; from += refsEach) {
      parts.add(new ScanPart(scan, from, from + refsEach));
    }
    parts.add(new ScanPart(scan, from, Long.MAX_VALUE));
    return parts;
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return scan + "[" + from + ".." + to + ")";
  }
}
