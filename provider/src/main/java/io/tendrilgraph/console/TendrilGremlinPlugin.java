package io.tendrilgraph.console;

import io.tendrilgraph.TendrilGraph;
import org.apache.tinkerpop.gremlin.jsr223.AbstractGremlinPlugin;
import org.apache.tinkerpop.gremlin.jsr223.DefaultImportCustomizer;

/** Imports {@link TendrilGraph} and the rest of its package, on {@code :plugin use tendril}. */
public final class TendrilGremlinPlugin extends AbstractGremlinPlugin {
  public TendrilGremlinPlugin() {
    super("tendril", DefaultImportCustomizer.build().addClassImports(TendrilGraph.class).create());
  }

  /** How Gremlin Server makes a plugin that its {@code scriptEngines} setting names. */
  public static TendrilGremlinPlugin instance() {
    return new TendrilGremlinPlugin();
  }
}
