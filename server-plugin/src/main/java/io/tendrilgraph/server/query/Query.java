package io.tendrilgraph.server.query;

import java.util.Iterator;
import java.util.Set;
import javax.script.Bindings;
import javax.script.ScriptException;

/** A script or a traversal that has passed the guards and is ready to run. */
public record Query(Effect effect, Ending ending, boolean isGroovy, Body body) {
  /** The steps that can change a graph. A service may, so {@code call} is among them. */
  static final Set<String> WRITING_STEPS =
      Set.of("addE", "addV", "call", "drop", "io", "mergeE", "mergeV", "property");

  /** What the body does to the graph, as far as can be told before it runs. */
  public enum Effect {
    NONE,
    READS,
    MAY_WRITE
  }

  /** How the client asks for the transaction to end, once the body has run. */
  public enum Ending {
    NONE,
    COMMIT,
    ROLLBACK
  }

  /** Starts the query, given the graphs, sources and parameters by name. */
  @FunctionalInterface
  public interface Body {
    Iterator<?> start(Bindings bindings) throws ScriptException;
  }
}
