package io.tendrilgraph.process.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a node reads and changes outside its rows. Two nodes whose footprints do not conflict can
 * run any distance ahead of each other, and nobody can tell.
 */
public record Footprint(List<Resource> reads, List<Resource> changes) {
  /** Something that one node can change and another can notice. */
  public enum Part {
    /** Which vertices there are, by label. */
    VERTICES,
    /** Which edges there are, by label. */
    EDGES,
    /** The properties of elements that were already there, by key. */
    PROPERTIES,
    /** An element's id, label and ends. Only its removal changes them. */
    TOKENS,
    /** Gremlin's side effects, by name. */
    SIDE_EFFECTS,
    /** How many changes have been made. Whatever can stop the query early reads it. */
    PROGRESS,
    /** How many changes to the graph have been made. Whatever can fail reads it. */
    WRITES
  }

  /**
   * All of a part, or what has one name in it.
   *
   * @param name null for all
   */
  public record Resource(Part part, @Nullable String name) {
    boolean covers(Resource other) {
      return part == other.part && (name == null || name.equals(other.name));
    }
  }

  /** Past so many, a name stands for its whole part, so that a long query is quick to plan. */
  private static final int MAX_NAMES = 32;

  public static final Footprint NONE = new Footprint(List.of(), List.of());
  public static final Footprint READS_TOKENS = reading(Part.TOKENS);
  public static final Footprint READS_GRAPH =
      READS_TOKENS
          .and(reading(Part.VERTICES))
          .and(reading(Part.EDGES))
          .and(reading(Part.PROPERTIES));

  /** Of a limit, and of a caller who may not ask for every result. */
  public static final Footprint STOPS_EARLY = reading(Part.PROGRESS);

  public static final Footprint MAY_FAIL = reading(Part.WRITES);
  public static final Footprint READS_ANYTHING =
      READS_GRAPH.and(reading(Part.SIDE_EFFECTS)).and(STOPS_EARLY).and(MAY_FAIL);

  /** Any write but the removal of a vertex or an edge. */
  public static final Footprint ADDS_OR_UPDATES =
      changing(Part.VERTICES).and(changing(Part.EDGES)).and(changing(Part.PROPERTIES));

  public static final Footprint CHANGES_GRAPH = ADDS_OR_UPDATES.and(changing(Part.TOKENS));

  /** Of a lambda, or any other code of the user's. */
  public static final Footprint ANYTHING =
      READS_ANYTHING.and(CHANGES_GRAPH).and(changing(Part.SIDE_EFFECTS));

  /** Reads what has one of some names in a part, or all of it if there are none. */
  public static Footprint reading(Part part, List<String> names) {
    return new Footprint(resources(part, names), List.of());
  }

  public static Footprint reading(Part part, String... names) {
    return reading(part, List.of(names));
  }

  /** Changes what has one of some names in a part, or any of it if there are none. */
  public static Footprint changing(Part part, String... names) {
    List<Resource> changed = resources(part, List.of(names));
    changed.add(new Resource(Part.PROGRESS, null));
    if (part != Part.SIDE_EFFECTS) {
      changed.add(new Resource(Part.WRITES, null));
    }
    return new Footprint(List.of(), changed);
  }

  private static List<Resource> resources(Part part, List<String> names) {
    List<Resource> resources = new ArrayList<>(3);
    if (names.isEmpty()) {
      resources.add(new Resource(part, null));
    }
    for (String name : names) {
      resources.add(new Resource(part, name));
    }
    return resources;
  }

  /** The footprint of a node and of all that is inside it. */
  public static Footprint of(PlanNode node) {
    Footprint all = node.footprint();
    if (node.traits().contains(Trait.MAY_FAIL)) {
      all = all.and(MAY_FAIL);
    }
    for (PlanNode child : node.children()) {
      all = all.and(of(child));
    }
    return all;
  }

  public Footprint and(Footprint other) {
    return other.isEmpty()
        ? this
        : isEmpty()
            ? other
            : new Footprint(union(reads, other.reads), union(changes, other.changes));
  }

  private static List<Resource> union(List<Resource> first, List<Resource> second) {
    List<Resource> all = null;
    for (Resource resource : second) {
      if (!isCovered(resource, all == null ? first : all)) {
        all = all == null ? new ArrayList<>(first) : all;
        all.add(all.size() < MAX_NAMES ? resource : new Resource(resource.part, null));
      }
    }
    return all == null ? first : all;
  }

  private static boolean isCovered(Resource resource, List<Resource> by) {
    for (int i = 0; i < by.size(); i++) {
      if (by.get(i).covers(resource)) {
        return true;
      }
    }
    return false;
  }

  public boolean isEmpty() {
    return reads.isEmpty() && changes.isEmpty();
  }

  public boolean changesAnything() {
    return !changes.isEmpty();
  }

  public boolean reads(Part part) {
    return includes(reads, part);
  }

  public boolean changes(Part part) {
    return includes(changes, part);
  }

  private static boolean includes(List<Resource> resources, Part part) {
    for (int i = 0; i < resources.size(); i++) {
      if (resources.get(i).part == part) {
        return true;
      }
    }
    return false;
  }

  /** Whether the order of the two nodes' work could show. Any two changes have an order. */
  public boolean conflictsWith(Footprint other) {
    return (changesAnything() && other.changesAnything()) || sees(other) || other.sees(this);
  }

  /** Whether this reads anything that the other changes. */
  public boolean sees(Footprint other) {
    for (Resource changed : other.changes) {
      for (Resource read : reads) {
        if (read.covers(changed) || changed.covers(read)) {
          return true;
        }
      }
    }
    return false;
  }
}
