package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Stage;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Scan} may know of the sort and the limit after it: only the first {@code count}
 * rows in the order of a property will be used. The sort and the limit still run.
 *
 * @param sortsMissing whether a row without the property is sorted, as the least, or dropped
 */
public record TopN(String key, boolean descending, boolean sortsMissing, long count)
    implements Serializable {

  /** Reads a language's sort. */
  @FunctionalInterface
  public interface OfSort {
    /** Null unless the first key is a property, and no other key can drop a row or fail. */
    @Nullable TopN read(Sort sort, long count);
  }

  /** The same stages, in which each scan that goes straight to a sort and a limit knows of them. */
  public static List<Stage> pushedDown(List<Stage> stages, OfSort language) {
    List<Stage> told = new ArrayList<>(stages);
    for (int i = 0; i < stages.size(); i++) {
      if (stages.get(i) instanceof Scan scan && scan.ids() == null) {
        int next = i + 1;
        while (next < stages.size()
            && (stages.get(next) instanceof BindLabels || stages.get(next) instanceof MergeRows)) {
          next++;
        }
        long count = limitFrom(stages, next + 1);
        if (count > 0 && count < Integer.MAX_VALUE && stages.get(next) instanceof Sort sort) {
          told.set(i, new Scan(scan.kind(), null, scan.condition(), language.read(sort, count)));
        }
      }
    }
    return told;
  }

  /** How many rows the ranges from a place on can read. */
  private static long limitFrom(List<Stage> stages, int place) {
    long skipped = 0;
    for (int i = place; i < stages.size() && stages.get(i) instanceof Range range; i++) {
      if (range.high() < Integer.MAX_VALUE) {
        return skipped + range.high();
      }
      skipped += Math.min(range.low(), Integer.MAX_VALUE);
    }
    return Range.UNLIMITED;
  }

  @Override
  public String toString() {
    return "first " + count + " by " + key + (descending ? " desc" : " asc");
  }
}
