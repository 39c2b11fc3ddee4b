package io.tendrilgraph.process.language.json.syntax;

/** The two spellings of a request, which also differ a little in meaning. */
public enum Dialect {
  /** {@code /v1}: a list of steps, with tags in CamelCase. */
  LIST,
  /** {@code /v2}: a tree of operations, with tags in snake_case. */
  TREE
}
