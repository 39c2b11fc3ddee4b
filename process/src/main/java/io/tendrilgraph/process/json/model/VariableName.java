package io.tendrilgraph.process.json.model;

/** A use of a variable. */
public record VariableName(String text, Place place) {}
