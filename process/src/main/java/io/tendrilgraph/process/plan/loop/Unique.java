package io.tendrilgraph.process.plan.loop;

/** How often a walk may come to one vertex, or take one edge. */
public enum Unique {
  NONE,
  /** Once on each path. */
  PATH,
  /** Once from each start. */
  GLOBAL,
  /** As {@link #GLOBAL}, but a cycle may lead back to the start, once. */
  GLOBAL_BUT_START;

  public boolean isGlobal() {
    return this == GLOBAL || this == GLOBAL_BUT_START;
  }
}
