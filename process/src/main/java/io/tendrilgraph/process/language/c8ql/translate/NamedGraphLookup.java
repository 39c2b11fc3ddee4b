package io.tendrilgraph.process.language.c8ql.translate;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.error.Spelling;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.Translation;
import io.tendrilgraph.process.value.Excerpt;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Graph;

/** Finds the edge labels of a named graph in the catalog. */
public final class NamedGraphLookup {
  /** The part of the catalog that maps each graph's name to its labels. */
  public static final String NAMESPACE = "c8ql-graphs";

  private NamedGraphLookup() {}

  static List<String> labels(Translation translation, String name, Position at) {
    Graph.Variables graphs = translation.metadata(NAMESPACE);
    return graphs
        .<List<String>>get(name)
        .orElseThrow(
            () ->
                QueryException.invalid(
                    "Graph not found: "
                        + Excerpt.of(name)
                        + " ("
                        + at
                        + ")."
                        + Spelling.hint(name, graphs.keys())));
  }
}
