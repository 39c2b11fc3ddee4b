package io.tendrilgraph;

import java.util.Random;

/** Seeds for random tests. The property {@code tendril.seed} replays one. */
public final class Seeds {
  private Seeds() {}

  public static Random random(String test) {
    long seed = Long.getLong("tendril.seed", 20260101L);
    System.out.println(test + " runs with -Dtendril.seed=" + seed);
    return new Random(seed ^ test.hashCode());
  }
}
