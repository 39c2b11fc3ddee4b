package io.tendrilgraph.process.exec.scan;

import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.plan.stage.TopN;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.search.Searches;
import io.tendrilgraph.store.search.TopNRequest;
import io.tendrilgraph.store.search.ValueRange;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** One way to find candidates. Unless they are listed, they come in the order of their refs. */
sealed interface AccessPath {
  /**
   * Returns null if this way turns out to be no quicker than the next.
   *
   * @param passes whether a candidate meets the whole condition
   */
  @Nullable RefCursor open(Execution execution, LongPredicate passes);

  /** The elements with the ids that a query lists, in its order. */
  record ListedIds(ElementKind kind, List<?> ids) implements AccessPath {
    @Override
    public RefCursor open(Execution execution, LongPredicate passes) {
      long[] refs = new long[ids.size()];
      Arrays.setAll(refs, i -> execution.graph().resolve(execution.reader(), kind, ids.get(i)));
      return listed(refs);
    }

    @Override
    public String toString() {
      return "by ids";
    }
  }

  /** The elements that have one of some stored ids. */
  record ByIds(ElementKind kind, int labelId, List<Object> ids) implements AccessPath {
    @Override
    public RefCursor open(Execution execution, LongPredicate passes) {
      GraphReader reader = execution.reader();
      return ofLabel(
          listed(ids.stream().mapToLong(id -> reader.find(kind, id)).sorted().distinct().toArray()),
          kind,
          labelId);
    }

    @Override
    public String toString() {
      return "by ids";
    }
  }

  /** With no label, it reads each label's index on the key, and scans the labels that have none. */
  record EqualityIndex(
      ElementKind kind, @Nullable String label, int labelId, String key, List<?> values)
      implements AccessPath {
    @Override
    public @Nullable RefCursor open(Execution execution, LongPredicate passes) {
      GraphReader reader = execution.reader();
      RefCursor hits = reader.lookup(kind, labelId, reader.nameId(key), values);
      return hits == null ? null : ofLabel(hits, kind, labelId);
    }

    @Override
    public String toString() {
      return "equality index on " + Objects.toString(label, "*") + "." + key;
    }
  }

  /** The elements whose value may be in a range. */
  record RangeIndex(ElementKind kind, String label, String key, ValueRange range)
      implements AccessPath {
    @Override
    public @Nullable RefCursor open(Execution execution, LongPredicate passes) {
      return new Searches(execution.reader(), execution::poll).within(kind, label, key, range);
    }

    @Override
    public String toString() {
      return "range index on " + label + "." + key;
    }
  }

  /** The elements that may be among the first of a sort, read in order from a range index. */
  record TopNIndex(ElementKind kind, String label, TopN topN, ValueRange range)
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
    public String toString() {
      return "range index on " + label + "." + topN.key() + " in order";
    }
  }

  /** Every element of a label, or of any. */
  record TableScan(ElementKind kind, int labelId) implements AccessPath {
    @Override
    public RefCursor open(Execution execution, LongPredicate passes) {
      return execution.reader().scan(kind, labelId);
    }

    @Override
    public String toString() {
      return labelId == GraphReader.ANY ? "full scan" : "label scan";
    }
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

  /** Ids, and an index's false matches, can lead to elements of any label. */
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
