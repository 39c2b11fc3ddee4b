package io.tendrilgraph.process.language.json.syntax;

/** A use of a variable. */
public record VariableName(String text, JsonPath place) {}
