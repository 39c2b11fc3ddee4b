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
 */
public final class PathNode {
  /** Labels end up in paths, which ask them for null. The sets of {@code Set.of} would throw. */
  public static final Set<String> NO_LABELS = Collections.emptySet();

  private final @Nullable PathNode previous;
  private final long cell;
  private final @Nullable Object value;
  private final Set<String> labels;

  /** Worked out at first need, since most paths are never compared. Zero until then. */
  private int hash;

  /** The place as a Vertex or an Edge, once made: the paths that share it share that too. */
  private @Nullable Object element;

  public PathNode(
      @Nullable PathNode previous, long cell, @Nullable Object value, Set<String> labels) {
    this.previous = previous;
    this.cell = cell;
    this.value = value;
    this.labels = labels;
  }

  public @Nullable PathNode previous() {
    return previous;
  }

  public long cell() {
    return cell;
  }

  /** The value that the place is or, beside an element, the sack that the row took up there. */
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
      return new PathNode(previous, cell, value, more);
    }
    if (labels.containsAll(more)) {
      return this;
    }
    Set<String> all = new LinkedHashSet<>(labels);
    all.addAll(more);
    return new PathNode(previous, cell, value, Collections.unmodifiableSet(all));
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
    for (PathNode place = path; place != null; place = place.previous) {
      count++;
    }
    PathNode[] places = new PathNode[count];
    for (PathNode place = path; place != null; place = place.previous) {
      places[--count] = place;
    }
    return places;
  }

  /** The path without the names outside {@code kept}, nor the places that this leaves unnamed. */
  public static @Nullable PathNode keeping(@Nullable PathNode path, Set<String> kept) {
    if (kept.isEmpty()) {
      return null;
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
    return shorter;
  }

  public static int hash(@Nullable PathNode path) {
    if (path == null) {
      return 0;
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
    hash = HashCommon.mix(31 * (previous == null ? 0 : previous.hash) + own) | 1;
  }

  public static boolean same(@Nullable PathNode first, @Nullable PathNode second) {
    PathNode a = first;
    PathNode b = second;
    while (a != b) {
      if (a == null
          || b == null
          || a.cell != b.cell
          || !Objects.equals(a.value, b.value)
          || !a.labels.equals(b.labels)) {
        return false;
      }
      a = a.previous;
      b = b.previous;
    }
    return true;
  }
}
