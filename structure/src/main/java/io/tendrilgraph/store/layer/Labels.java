package io.tendrilgraph.store.layer;

import io.tendrilgraph.store.read.GraphReader;
import java.util.function.IntPredicate;

/** Tests of a label's number. */
public final class Labels {
  public static final IntPredicate ALL = label -> true;

  private Labels() {}

  /** Passes one label, or for {@link GraphReader#ANY} all. */
  public static IntPredicate matching(int wanted) {
    return wanted == GraphReader.ANY ? ALL : label -> label == wanted;
  }
}
