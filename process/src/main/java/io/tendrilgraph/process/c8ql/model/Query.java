package io.tendrilgraph.process.c8ql.model;

import java.util.List;

/** A whole query or a subquery. */
public record Query(List<Statement> statements, boolean distinct, Term result) {}
