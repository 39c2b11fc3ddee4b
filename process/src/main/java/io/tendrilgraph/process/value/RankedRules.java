package io.tendrilgraph.process.value;

import io.tendrilgraph.process.error.Interruption;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Rules that order values by the rank of their types, and then by content at any depth. */
public abstract class RankedRules implements ValueRules {
  private static final long serialVersionUID = 1L;

  /** How two lists, or two maps, compare. */
  protected enum Containers {
    /** Item by item, and a prefix comes first. A map is the list of its keys and values. */
    LEXICOGRAPHIC,
    /** Item by item, or by sorted keys, with null in place of what only one of the two has. */
    NULL_PADDED
  }

  /** Types from first to last. All values of other types tie, after these. */
  @SuppressWarnings(
      "EnumOrdinal") // An EnumMap would unbox two ranks for each comparison of a sort.
  protected static final class Ranks implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int UNRANKED = Integer.MAX_VALUE;

    private final int[] byType = new int[ValueType.values().length];

    public Ranks(ValueType... types) {
      Arrays.fill(byType, UNRANKED);
      for (int rank = 0; rank < types.length; rank++) {
        byType[types[rank].ordinal()] = rank;
      }
    }

    int of(ValueType type) {
      return byType[type.ordinal()];
    }
  }

  private final Containers containers;
  private final Ranks ranks;

  protected RankedRules(Containers containers, Ranks ranks) {
    this.containers = containers;
    this.ranks = ranks;
  }

  @Override
  public int compare(@Nullable Object a, @Nullable Object b) {
    return compareDeeply(a, b);
  }

  @Override
  public boolean areComparable(@Nullable Object a, @Nullable Object b) {
    return true;
  }

  @Override
  public boolean ordersAcrossTypes() {
    return true;
  }

  /** Compares two values of one ranked type. A language adds the types that are its own. */
  protected int compareWithin(ValueType type, Object a, Object b) {
    return switch (type) {
      case BOOLEAN -> ((Boolean) a).compareTo((Boolean) b);
      case NUMBER -> Numbers.compare((Number) a, (Number) b);
      case STRING -> Ordering.byCodePoint(a.toString(), b.toString());
      case DATE -> Objects.requireNonNull(PlainValues.instant(a)).compareTo(PlainValues.instant(b));
      case LIST -> compareLists((List<?>) a, (List<?>) b);
      case MAP -> compareMaps((Map<?, ?>) a, (Map<?, ?>) b);
      case MISSING, NULL, ELEMENT, OTHER -> 0;
    };
  }

  private int compareDeeply(@Nullable Object a, @Nullable Object b) {
    if (a instanceof Number x && b instanceof Number y) {
      return Numbers.compare(x, y);
    }
    if (a instanceof String x && b instanceof String y) {
      return Ordering.byCodePoint(x, y);
    }
    ValueType type = typeOf(a);
    int rank = ranks.of(type);
    int order = Integer.compare(rank, ranks.of(typeOf(b)));
    return order != 0 || rank == Ranks.UNRANKED || a == null || b == null
        ? order
        : compareWithin(type, a, b);
  }

  private int compareLists(List<?> a, List<?> b) {
    Interruption.poll();
    boolean padded = containers == Containers.NULL_PADDED;
    int length = padded ? Math.max(a.size(), b.size()) : Math.min(a.size(), b.size());
    for (int i = 0; i < length; i++) {
      int order = compareDeeply(i < a.size() ? a.get(i) : null, i < b.size() ? b.get(i) : null);
      if (order != 0) {
        return order;
      }
    }
    return padded ? 0 : Integer.compare(a.size(), b.size());
  }

  private int compareMaps(Map<?, ?> a, Map<?, ?> b) {
    List<@Nullable Object> first = new ArrayList<>();
    List<@Nullable Object> second = new ArrayList<>();
    if (containers == Containers.LEXICOGRAPHIC) {
      a.forEach((key, value) -> Collections.addAll(first, key, value));
      b.forEach((key, value) -> Collections.addAll(second, key, value));
    } else {
      Set<@Nullable Object> keys = new TreeSet<>(this::compareDeeply);
      keys.addAll(a.keySet());
      keys.addAll(b.keySet());
      for (Object key : keys) {
        first.add(a.get(key));
        second.add(b.get(key));
      }
    }
    return compareLists(first, second);
  }
}
