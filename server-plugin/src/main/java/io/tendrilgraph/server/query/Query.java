package io.tendrilgraph.server.query;

import java.util.Iterator;
import java.util.Set;
import javax.script.Bindings;
import javax.script.ScriptException;

/** A script or a traversal that has passed the guards and is ready to run. */
public record Query(Effect effect, Body body) {
  /** The steps that can change a graph. A service may, so {@code call} is among them. */
  static final Set<String> WRITING_STEPS =
      Set.of("addE", "addV", "call", "drop", "io", "mergeE", "mergeV", "property");

  /** What a query does to its transaction, as far as can be told before it runs. */
  public enum Effect {
    READS,
    MAY_WRITE,
    COMMITS,
    ROLLS_BACK
  }

  /** Starts the query, given the graphs, sources and parameters by name. */
  @FunctionalInterface
  public interface Body {
    Iterator<?> start(Bindings bindings) throws ScriptException;
  }
}
