package io.tendrilgraph.process.language.c8ql.syntax;

import io.tendrilgraph.process.language.Position;

/** A name and its position in the query. */
public record Name(String text, Position at) {}
