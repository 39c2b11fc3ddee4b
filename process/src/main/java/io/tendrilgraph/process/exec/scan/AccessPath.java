package io.tendrilgraph.process.exec.scan;

import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.plan.stage.TopN;
import io.tendrilgraph.process.value.StoredIds;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.read.Refs;
import io.tendrilgraph.store.search.Searches;
import io.tendrilgraph.store.search.TopNRequest;
import io.tendrilgraph.store.search.ValueRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One way to find candidates. Unless they are listed, they come in the order of their refs. */
sealed interface AccessPath {
  /**
   * Returns null if this way turns out to be no quicker than the next.
   *
   * @param passes whether a candidate meets the whole condition
   */
  @Nullable RefCursor open(Execution execution, LongPredicate passes);

  /** How a plan's explanation names it. */
  String describe(GraphReader reader);

  /** Whether it uses neither ids nor an index. */
  default boolean isScan() {
    return false;
  }

  /** Opens the first of some paths that does not give way. */
  static RefCursor openFirst(List<AccessPath> paths, Execution execution, LongPredicate passes) {
    for (int i = 0; i < paths.size(); i++) {
      RefCursor cursor = paths.get(i).open(execution, passes);
      if (cursor != null) {
        return cursor;
      }
    }
    throw new IllegalStateException("The last access path never gives way");
  }

  /** The elements with the ids that a query lists, in its order. */
  record ListedIds(ElementKind kind, List<?> ids) implements AccessPath {
    @Override
    public RefCursor open(Execution execution, LongPredicate passes) {
      long[] refs = new long[ids.size()];
      Arrays.setAll(refs, i -> execution.graph().resolve(execution.reader(), kind, ids.get(i)));
      return listed(refs);
    }

    @Override
    public String describe(GraphReader reader) {
      return "by ids";
    }
  }

  /** The elements that have one of some stored ids. */
  record ByIds(ElementKind kind, int labelId, List<Object> ids) implements AccessPath {
    @Override
    public RefCursor open(Execution execution, LongPredicate passes) {
      Refs refs = new Refs();
      StoredIds.find(execution.reader(), kind, ids, refs);
      return ofLabel(listed(Arrays.copyOf(refs.array(), refs.size())), kind, labelId);
    }

    @Override
    public String describe(GraphReader reader) {
      return "by ids";
    }
  }

  /**
   * With no label, it reads each label's index on the keys, and scans the labels that have none.
   */
  record EqualityIndex(
      ElementKind kind,
      @Nullable String label,
      int labelId,
      List<String> keys,
      List<List<?>> valuesByKey)
      implements AccessPath {
    @Override
    public @Nullable RefCursor open(Execution execution, LongPredicate passes) {
      GraphReader reader = execution.reader();
      return reader.lookup(kind, labelId, keyIds(reader), valuesByKey);
    }

    long cost(GraphReader reader) {
      return reader.lookupCost(kind, labelId, keyIds(reader), valuesByKey);
    }

    private int[] keyIds(GraphReader reader) {
      int[] ids = new int[keys.size()];
      for (int i = 0; i < ids.length; i++) {
        ids[i] = reader.nameId(keys.get(i));
      }
      return ids;
    }

    @Override
    public String describe(GraphReader reader) {
      return "equality index on " + name(label, String.join("+", keys));
    }
  }

  /**
   * The elements whose value may be in the range of one key: roughly, the range that has fewest.
   */
  record RangeIndex(
      ElementKind kind, @Nullable String label, Map<String, ValueRange> ranges, long maxEntries)
      implements AccessPath {
    private static final int FIRST_TRY = 64;
    private static final int GROWTH = 8;

    /** A range cannot be counted without reading it, so several take turns with a growing limit. */
    @Override
    public @Nullable RefCursor open(Execution execution, LongPredicate passes) {
      GraphReader reader = execution.reader();
      Searches searches = new Searches(reader, execution::poll);
      long rows = reader.estimate(kind, label == null ? GraphReader.ANY : reader.nameId(label));
      for (long limit = ranges.size() == 1 ? maxEntries : FIRST_TRY; ; limit *= GROWTH) {
        for (Map.Entry<String, ValueRange> range : ranges.entrySet()) {
          RefCursor cursor =
              searches.within(
                  kind, label, range.getKey(), range.getValue(), Math.min(limit, maxEntries));
          if (cursor != null) {
            return cursor;
          }
        }
        if (limit >= Math.min(maxEntries, rows / GROWTH)) {
          return null;
        }
      }
    }

    @Override
    public String describe(GraphReader reader) {
      return "range index on " + name(label, String.join(" or ", ranges.keySet()));
    }
  }

  /** The elements that may be among the first of a sort, read in order from a range index. */
  record TopNIndex(ElementKind kind, @Nullable String label, TopN topN, ValueRange range)
      implements AccessPath {
    @Override
    public @Nullable RefCursor open(Execution execution, LongPredicate passes) {
      return new Searches(execution.reader(), execution::poll)
          .topN(
              kind,
              label,
              topN.key(),
              range,
              new TopNRequest(topN.count(), topN.descending(), topN.order(), passes));
    }

    @Override
    public String describe(GraphReader reader) {
      return "range index on " + name(label, topN.key()) + " in order";
    }
  }

  /** The elements that any of some parts finds, each by the first of its paths that serves. */
  record Union(ElementKind kind, List<List<AccessPath>> parts) implements AccessPath {
    @Override
    public RefCursor open(Execution execution, LongPredicate passes) {
      List<RefCursor> cursors = new ArrayList<>(parts.size());
      for (List<AccessPath> part : parts) {
        cursors.add(openFirst(part, execution, passes));
      }
      return cursors.size() == 1 ? cursors.get(0) : new UnionCursor(kind, cursors);
    }

    @Override
    public String describe(GraphReader reader) {
      return parts.stream()
          .map(part -> part.get(0).describe(reader))
          .distinct()
          .collect(Collectors.joining(" and "));
    }
  }

  /** Every element of a label, or of any, that has the rarest of the keys which a match needs. */
  record TableScan(ElementKind kind, int labelId, Requirements wanted, @Nullable String sortKey)
      implements AccessPath {
    @Override
    public RefCursor open(Execution execution, LongPredicate passes) {
      GraphReader reader = execution.reader();
      String key = rarestKey(reader);
      return key == null
          ? reader.scan(kind, labelId)
          : reader.scanWithKey(kind, labelId, reader.nameId(key));
    }

    private @Nullable String rarestKey(GraphReader reader) {
      List<String> keys = wanted.keys(sortKey);
      String rarest = null;
      long fewest = Long.MAX_VALUE;
      for (String key : keys) {
        long rows = keys.size() == 1 ? 0 : reader.estimate(kind, labelId, reader.nameId(key));
        if (rows < fewest) {
          rarest = key;
          fewest = rows;
        }
      }
      return rarest;
    }

    @Override
    public boolean isScan() {
      return true;
    }

    @Override
    public String describe(GraphReader reader) {
      if (labelId != GraphReader.ANY) {
        return "label scan";
      }
      String key = rarestKey(reader);
      return key == null ? "full scan" : "key scan on " + key;
    }
  }

  private static String name(@Nullable String label, String keys) {
    return Objects.toString(label, "*") + "." + keys;
  }

  private static RefCursor listed(long[] refs) {
    return (reader, out) -> {
      for (long ref : refs) {
        if (ref != GraphReader.NONE) {
          out.add(ref);
        }
      }
      return false;
    };
  }

  /** Ids can lead to elements of any label. */
  private static RefCursor ofLabel(RefCursor hits, ElementKind kind, int labelId) {
    if (labelId == GraphReader.ANY) {
      return hits;
    }
    return (reader, out) -> {
      int kept = out.size();
      boolean more = hits.next(reader, out);
      long[] refs = out.array();
      for (int i = kept; i < out.size(); i++) {
        if (reader.label(kind, refs[i]) == labelId) {
          refs[kept++] = refs[i];
        }
      }
      out.resize(kept);
      return more;
    };
  }
}
