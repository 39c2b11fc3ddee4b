package io.tendrilgraph.process.exec.scan;

import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.expr.HasId;
import io.tendrilgraph.process.plan.expr.HasLabel;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.value.ResolvedName;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.RefCursor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Finds the narrowest way to the elements that a {@link Scan} may give. */
public final class Candidates {
  private final Scan scan;
  private final List<Condition> left;
  private final List<HasProperty> properties = new ArrayList<>();
  private @Nullable List<Object> ids;
  private @Nullable ResolvedName label;

  public Candidates(Scan scan) {
    this.scan = scan;
    left = new ArrayList<>(Junction.conjuncts(scan.condition()));
    if (scan.ids() != null) {
      return;
    }
    Condition labelCondition = null;
    for (Condition condition : left) {
      if (condition instanceof HasId has && ids == null) {
        ids = storedIds(has);
      } else if (condition instanceof HasProperty has) {
        properties.add(has);
      } else if (condition instanceof HasLabel has && label == null) {
        List<?> only = has.test().onlyValues();
        if (only != null
            && only.size() == 1
            && only.get(0) instanceof String name
            && has.test().compile().test(name)) {
          label = new ResolvedName(name);
          labelCondition = condition;
        }
      }
    }
    if (ids == null) {
      left.remove(labelCondition);
    }
  }

  /** Whether the candidates come by id, and so can have any label. */
  boolean areById() {
    return ids != null;
  }

  /** What the candidates must still be tested for. */
  Condition leftToTest() {
    return Junction.allOf(left);
  }

  public RefCursor open(Execution execution) {
    GraphReader reader = execution.reader();
    ElementKind kind = scan.kind();
    if (scan.ids() != null) {
      return listed(
          scan.ids().stream()
              .mapToLong(id -> execution.graph().resolve(reader, kind, id))
              .toArray());
    }
    if (ids != null) {
      return listed(
          ids.stream().mapToLong(id -> reader.find(kind, id)).sorted().distinct().toArray());
    }
    int labelId = label == null ? GraphReader.ANY : label.id(reader);
    for (HasProperty has : properties) {
      List<?> values = has.test().onlyValues();
      RefCursor hits =
          values == null ? null : reader.lookup(kind, labelId, reader.nameId(has.key()), values);
      if (hits != null) {
        return label == null ? hits : ofLabel(hits, labelId);
      }
    }
    RefCursor ranged =
        label == null || (properties.isEmpty() && scan.leading() == null)
            ? null
            : new RangeCandidates(scan, label.text(), properties, execution).open();
    return ranged == null ? reader.scan(kind, labelId) : ranged;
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

  /** An index's false matches can have any label. */
  RefCursor ofLabel(RefCursor hits, int labelId) {
    return (reader, out) -> {
      int kept = out.size();
      boolean more = hits.next(reader, out);
      long[] refs = out.array();
      for (int i = kept; i < out.size(); i++) {
        if (reader.label(scan.kind(), refs[i]) == labelId) {
          refs[kept++] = refs[i];
        }
      }
      out.resize(kept);
      return more;
    };
  }

  /** Every stored id that could pass the test, or null if they cannot be listed. */
  private static @Nullable List<Object> storedIds(HasId has) {
    List<?> values = has.test().onlyValues();
    if (values == null) {
      return null;
    }
    List<Object> ids = new ArrayList<>();
    for (Object value : values) {
      if (value instanceof Long || value instanceof Integer) {
        ids.add(((Number) value).longValue());
      } else if (value instanceof Number) {
        // One float can equal many whole numbers.
        return null;
      } else if (value instanceof UUID) {
        ids.add(value);
      } else if (value instanceof String text) {
        ids.add(text);
        spelt(text).ifPresent(ids::add);
      }
    }
    return ids;
  }

  private static Optional<Object> spelt(String text) {
    try {
      return Optional.of(text.lastIndexOf('-') > 0 ? UUID.fromString(text) : Long.valueOf(text));
    } catch (IllegalArgumentException neither) {
      return Optional.empty();
    }
  }
}
