package io.tendrilgraph.process.c8ql.model;

import io.tendrilgraph.process.language.Position;

/** A name, and where it stands. */
public record Name(String text, Position at) {}
