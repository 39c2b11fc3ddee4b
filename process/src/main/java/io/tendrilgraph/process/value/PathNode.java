package io.tendrilgraph.process.value;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a row remembers: an immutable list, newest first, of the places it has stood on and the
 * names bound to them. It holds every place when the query reads paths, and otherwise the named
 * ones alone. Rows share their common prefix, and null is the empty path.
 *
 * <p>The newest node also holds the row's sack, once one has been set, and hands it on to the nodes
 * that follow it. A row with a sack and no places has a node that is no place.
 */
public sealed class PathNode {
  /** Labels end up in paths, which ask them for null. The sets of {@code Set.of} would throw. */
  public static final Set<String> NO_LABELS = Collections.emptySet();

  /** The value of a node that is no place. */
  private static final Object NOWHERE = new Object();

  private static final int EMPTY_HASH = 1;

  private final @Nullable PathNode previous;
  private final long cell;
  private final @Nullable Object value;
  private final Set<String> labels;

  /** Worked out at first need, since most paths are never compared. Zero until then. */
  private int hash;

  /** The place as a Vertex or an Edge, once made: the paths that share it share that too. */
  private @Nullable Object element;

  private PathNode(
      @Nullable PathNode previous, long cell, @Nullable Object value, Set<String> labels) {
    this.previous = previous;
    this.cell = cell;
    this.value = value;
    this.labels = labels;
  }

  /** A class of its own, so that the nodes of a query without sacks are no larger. */
  private static final class WithSack extends PathNode {
    private final @Nullable Object sack;

    WithSack(
        @Nullable PathNode previous,
        long cell,
        @Nullable Object value,
        Set<String> labels,
        @Nullable Object sack) {
      super(previous, cell, value, labels);
      this.sack = sack;
    }
  }

  /** A path with one more place, and the same sack. */
  public static PathNode extend(
      @Nullable PathNode path, long cell, @Nullable Object value, Set<String> labels) {
    return path instanceof WithSack carrier
        ? new WithSack(path, cell, value, labels, carrier.sack)
        : new PathNode(path, cell, value, labels);
  }

  /** The same places with another sack. */
  public static PathNode withSack(@Nullable PathNode path, @Nullable Object sack) {
    if (path != null && path.isPlace()) {
      PathNode copy = new WithSack(path.previous, path.cell, path.value, path.labels, sack);
      copy.element = path.element;
      return copy;
    }
    PathNode nowhere = new WithSack(null, Cells.VALUE, NOWHERE, NO_LABELS, sack);
    nowhere.hash = EMPTY_HASH;
    return nowhere;
  }

  public static boolean hasSack(@Nullable PathNode path) {
    return path instanceof WithSack;
  }

  /** The sack that was last set, or null. */
  public static @Nullable Object sack(@Nullable PathNode path) {
    return path instanceof WithSack carrier ? carrier.sack : null;
  }

  /** The places of one path, with the sack of another. */
  private static @Nullable PathNode withSackOf(@Nullable PathNode other, @Nullable PathNode path) {
    return other instanceof WithSack carrier ? withSack(path, carrier.sack) : path;
  }

  private boolean isPlace() {
    return value != NOWHERE;
  }

  public @Nullable PathNode previous() {
    return previous;
  }

  public long cell() {
    return cell;
  }

  /** The value that the place is or, beside an element, an annotation of it. */
  public @Nullable Object value() {
    return value;
  }

  public Set<String> labels() {
    return labels;
  }

  public boolean standsOn(long cell, @Nullable Object value) {
    return this.cell == cell && (cell != Cells.VALUE || Objects.equals(this.value, value));
  }

  public @Nullable Object element() {
    return element;
  }

  public void rememberElement(Object element) {
    this.element = element;
  }

  /** This path, with more names on its newest place. */
  public PathNode named(Set<String> more) {
    if (labels.isEmpty()) {
      return renamed(more);
    }
    if (labels.containsAll(more)) {
      return this;
    }
    Set<String> all = new LinkedHashSet<>(labels);
    all.addAll(more);
    return renamed(Collections.unmodifiableSet(all));
  }

  private PathNode renamed(Set<String> names) {
    return this instanceof WithSack carrier
        ? new WithSack(previous, cell, value, names, carrier.sack)
        : new PathNode(previous, cell, value, names);
  }

  /** The newest place that has this name. */
  public static @Nullable PathNode last(@Nullable PathNode path, String label) {
    PathNode place = path;
    while (place != null && !place.labels.contains(label)) {
      place = place.previous;
    }
    return place;
  }

  /** The places, oldest first. */
  public static PathNode[] places(@Nullable PathNode path) {
    int count = 0;
    for (PathNode place = path; place != null && place.isPlace(); place = place.previous) {
      count++;
    }
    PathNode[] places = new PathNode[count];
    for (PathNode place = path; place != null && count > 0; place = place.previous) {
      places[--count] = place;
    }
    return places;
  }

  /** The path without the names outside {@code kept}, nor the places that this leaves unnamed. */
  public static @Nullable PathNode keeping(@Nullable PathNode path, Set<String> kept) {
    if (kept.isEmpty()) {
      return path != null && path.isPlace() ? withSackOf(path, null) : path;
    }
    PathNode dropping = path;
    while (dropping != null && kept.containsAll(dropping.labels)) {
      dropping = dropping.previous;
    }
    if (dropping == null) {
      return path;
    }
    PathNode shorter = null;
    for (PathNode place : places(path)) {
      Set<String> labels = place.labels;
      if (!kept.containsAll(labels)) {
        labels = new LinkedHashSet<>(labels);
        labels.retainAll(kept);
      }
      if (!labels.isEmpty()) {
        shorter = new PathNode(shorter, place.cell, place.value, labels);
      }
    }
    return withSackOf(path, shorter);
  }

  /** A hash that agrees with {@link #same}. */
  public static int hash(@Nullable PathNode path) {
    return hashOfPlaces(path) + Objects.hashCode(sack(path));
  }

  public static int hashOfPlaces(@Nullable PathNode path) {
    if (path == null) {
      return EMPTY_HASH;
    }
    if (path.hash == 0 && (path.previous == null || path.previous.hash != 0)) {
      path.workOutHash();
    } else if (path.hash == 0) {
      Deque<PathNode> unhashed = new ArrayDeque<>();
      for (PathNode place = path; place != null && place.hash == 0; place = place.previous) {
        unhashed.push(place);
      }
      unhashed.forEach(PathNode::workOutHash);
    }
    return path.hash;
  }

  private void workOutHash() {
    int own = cell == Cells.VALUE ? Objects.hashCode(value) : (int) cell;
    hash = HashCommon.mix(31 * (previous == null ? EMPTY_HASH : previous.hash) + own) | 1;
  }

  /** Whether two paths have equal places, names and sacks. */
  public static boolean same(@Nullable PathNode first, @Nullable PathNode second) {
    return samePlaces(first, second)
        && hasSack(first) == hasSack(second)
        && Objects.equals(sack(first), sack(second));
  }

  public static boolean samePlaces(@Nullable PathNode first, @Nullable PathNode second) {
    PathNode a = first;
    PathNode b = second;
    while (a != b) {
      if (a == null
          || b == null
          || a.cell != b.cell
          || !Objects.equals(a.value, b.value)
          || !a.labels.equals(b.labels)) {
        return (a == null || !a.isPlace()) && (b == null || !b.isPlace());
      }
      a = a.previous;
      b = b.previous;
    }
    return true;
  }
}
