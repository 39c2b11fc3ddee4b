package io.tendrilgraph.process.language.json.syntax;

/** What a step does. */
public sealed interface Action permits Source, Flow, Branching, Terminal, Mutation, IndexAction {}
