package io.tendrilgraph.process.language.c8ql.syntax;

import io.tendrilgraph.process.language.Position;

/** A name, and where it stands. */
public record Name(String text, Position at) {}
