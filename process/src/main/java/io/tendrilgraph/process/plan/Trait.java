package io.tendrilgraph.process.plan;

import java.util.EnumSet;
import java.util.Set;

/** Something that a node reads or does. Rules ask for these instead of knowing node classes. */
public enum Trait {
  /** Reads the element or value that the row is on. */
  READS_CURRENT,
  /** Reads the row's path, or a label, slot or sack kept in it. */
  READS_PATH,
  /** Reads how often the row has been round a loop. */
  READS_LOOP_DEPTH,
  /** Adds to or removes from the row's bindings. */
  BINDS,
  /** Can raise an error, even for a row that is on an element. */
  MAY_FAIL,
  /** Can run for ever on one row, and so must not be run before its result is needed. */
  MAY_NOT_END,
  /**
   * Can give different results for equal rows, or be noticed: a clock, a random number, a warning.
   */
  VOLATILE,
  /** Changes the graph. */
  WRITES;

  public static final Set<Trait> NONE = Set.of();
  public static final Set<Trait> ONLY_CURRENT = Set.of(READS_CURRENT);
  public static final Set<Trait> ONLY_PATH = Set.of(READS_PATH);
  public static final Set<Trait> ONLY_VOLATILE = Set.of(VOLATILE);

  /** The traits of a node that changes the graph or its catalog. */
  public static final Set<Trait> WRITING = Set.of(READS_CURRENT, MAY_FAIL, WRITES);

  /** What is assumed of a node that does not declare its traits. */
  public static final Set<Trait> UNKNOWN =
      Set.of(READS_CURRENT, READS_PATH, BINDS, MAY_FAIL, VOLATILE);

  private static final Set<Trait> PURE =
      EnumSet.of(READS_CURRENT, READS_PATH, READS_LOOP_DEPTH, BINDS, MAY_FAIL);

  /**
   * Whether a node with these traits may be run before its rows are asked for, or twice: it ends,
   * and has no effect but its result or its error.
   */
  public static boolean arePure(Set<Trait> traits) {
    return PURE.containsAll(traits);
  }

  public static Set<Trait> unknownAnd(Trait more) {
    Set<Trait> all = EnumSet.copyOf(UNKNOWN);
    all.add(more);
    return all;
  }
}
