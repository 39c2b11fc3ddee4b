package io.tendrilgraph.process.language.c8ql;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.language.Sources;
import io.tendrilgraph.process.language.c8ql.translate.NamedGraphLookup;
import io.tendrilgraph.process.value.Excerpt;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;

/** The named graphs, each a list of edge labels, that are kept in a graph's catalog. */
public final class NamedGraphs {

  private static final int LONGEST_NAME = 254;

  private NamedGraphs() {}

  /**
   * Checks a definition and, in the caller's transaction, puts it in place of any of that name.
   * Gives the labels, each once.
   */
  public static List<String> define(GraphTraversalSource g, String name, Collection<?> edgeLabels) {
    Sources.checkWritable(g);
    if (name.isBlank()
        || name.length() > LONGEST_NAME
        || name.chars().anyMatch(Character::isISOControl)) {
      throw QueryException.invalid(
          "A graph's name must have 1 to "
              + LONGEST_NAME
              + " characters, not all blank and none a control character; got "
              + Excerpt.of(name)
              + ".");
    }
    Set<String> labels = new LinkedHashSet<>();
    for (Object given : edgeLabels) {
      if (!(given instanceof String label) || label.isEmpty()) {
        throw QueryException.invalid(
            "The edges of the graph "
                + Excerpt.of(name)
                + " must be labels, and "
                + Excerpt.of(given)
                + " is not one.");
      }
      labels.add(label);
    }
    Sources.readable(g).metadata(NamedGraphLookup.NAMESPACE).set(name, new ArrayList<>(labels));
    return List.copyOf(labels);
  }
}
