package io.tendrilgraph.process.language.c8ql.syntax;

import java.util.List;

/** A whole query or a subquery. */
public record Query(List<Statement> statements, boolean distinct, Term result) {}
