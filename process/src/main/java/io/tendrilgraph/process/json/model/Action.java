package io.tendrilgraph.process.json.model;

/** What a step does. */
public sealed interface Action permits Source, Flow, Branching, Terminal, Mutation, IndexAction {}
