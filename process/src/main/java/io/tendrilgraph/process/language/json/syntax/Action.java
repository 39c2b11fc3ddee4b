package io.tendrilgraph.process.language.json.syntax;

/** What a step does. */
public sealed interface Action
    permits Source, StreamAction, Branching, Terminal, Mutation, IndexAction {}
