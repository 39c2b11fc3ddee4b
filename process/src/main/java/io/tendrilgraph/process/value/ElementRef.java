package io.tendrilgraph.process.value;

/** An element as an expression's result, before anyone needs a Vertex or an Edge made of it. */
public record ElementRef(long cell) {}
