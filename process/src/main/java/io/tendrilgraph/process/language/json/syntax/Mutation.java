package io.tendrilgraph.process.language.json.syntax;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A step that writes. */
public sealed interface Mutation extends Action {
  /** A new node for each row. */
  record AddNode(String label, Map<String, Expression> properties) implements Mutation {}

  /** A new edge from each row to each target. */
  record AddEdges(String label, Reference to, Map<String, Expression> properties)
      implements Mutation {}

  /** Sets a property or, with no value, removes it. */
  record Assign(String property, @Nullable Expression value) implements Mutation {}

  /** Deletes the rows' elements. */
  enum Delete implements Mutation {
    INSTANCE
  }

  /** Deletes the edges from the rows to the targets. */
  record DeleteEdgesTo(Reference to, @Nullable String label) implements Mutation {}

  /** Deletes the edges that a reference names. */
  record DeleteEdges(Reference edges) implements Mutation {}
}
