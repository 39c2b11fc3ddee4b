package io.tendrilgraph.transfer.file;

import java.nio.charset.Charset;
import java.util.Map;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.jspecify.annotations.Nullable;

/** What settles the things that files leave open. Null, where allowed, leaves it to each file. */
public interface ImportOptions {
  /** What stands before a number's fraction. */
  enum Decimal {
    POINT,
    COMMA
  }

  /** How dates in digits alone are read. */
  enum Dates {
    DMY,
    MDY,
    /** As a spreadsheet's count of days. */
    SERIAL
  }

  /** What the ids of text files become. */
  enum Ids {
    STRING,
    NUMBER
  }

  default @Nullable Charset encoding() {
    return null;
  }

  default @Nullable Character delimiter() {
    return null;
  }

  default @Nullable Decimal decimal() {
    return null;
  }

  default @Nullable Dates dates() {
    return null;
  }

  default @Nullable Ids ids() {
    return null;
  }

  /** How many lines at the top of each table to pass over. */
  default int skip() {
    return 0;
  }

  /** Whether a table in which no header is found is a list of edges. */
  default boolean headerless() {
    return false;
  }

  /** Headings to use in place of others, by a column's name or its number from 1. */
  default Map<String, String> columns() {
    return Map.of();
  }

  /** Whether the names in a header that is all in capitals stay so. */
  default boolean keepCase() {
    return false;
  }

  default String vertexLabel() {
    return Vertex.DEFAULT_LABEL;
  }

  default String edgeLabel() {
    return Edge.DEFAULT_LABEL;
  }

  /** Whether any edge may create the vertices that it names. */
  default boolean createVertices() {
    return false;
  }

  /** Whether edges get generated ids in place of their own. */
  default boolean newEdgeIds() {
    return false;
  }

  /** Whether an id in one of Neo4j's id spaces has the space's name put before it. */
  default boolean prefixIds() {
    return false;
  }
}
