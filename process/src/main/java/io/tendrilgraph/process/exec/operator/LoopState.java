package io.tendrilgraph.process.exec.operator;

import org.jspecify.annotations.Nullable;

/** The state of a running loop. It advances level by level, so its rows all have one depth. */
public final class LoopState {
  private final @Nullable LoopState outer;
  private final @Nullable String name;
  private int depth;
  private long pass;

  public LoopState(@Nullable LoopState outer, @Nullable String name) {
    this.outer = outer;
    this.name = name;
  }

  /** The innermost loop of this name, from this one outwards. */
  public @Nullable LoopState named(String wanted) {
    return wanted.equals(name) ? this : outer == null ? null : outer.named(wanted);
  }

  /** How many times the current rows have been through the body. */
  public int depth() {
    return depth;
  }

  public void setDepth(int depth) {
    this.depth = depth;
  }

  /** A number that changes whenever the body is given a new level. */
  public long pass() {
    return pass;
  }

  public void beginPass() {
    pass++;
  }
}
