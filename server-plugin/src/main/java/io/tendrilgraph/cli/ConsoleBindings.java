package io.tendrilgraph.cli;

import javax.script.Bindings;
import javax.script.SimpleBindings;
import org.apache.tinkerpop.gremlin.jsr223.AbstractGremlinPlugin;
import org.apache.tinkerpop.gremlin.jsr223.LazyBindingsCustomizer;
import org.apache.tinkerpop.gremlin.structure.Graph;

/** Defines {@code graph} and {@code g} in the console, which takes variables from plugins only. */
public final class ConsoleBindings extends AbstractGremlinPlugin {
  /** Static, since the console makes its plugins itself. */
  private static final Bindings VARIABLES = new SimpleBindings();

  public ConsoleBindings() {
    super("tendril.console", new LazyBindingsCustomizer(() -> VARIABLES));
  }

  static void bind(Graph graph) {
    VARIABLES.put("graph", graph);
    VARIABLES.put("g", graph.traversal());
  }
}
