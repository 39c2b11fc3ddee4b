package io.tendrilgraph.process.language.surrealql.value;

/** The value of what is not there. It is not NULL, which is Java's null. */
public enum None {
  NONE
}
