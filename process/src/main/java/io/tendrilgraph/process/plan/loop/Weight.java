package io.tendrilgraph.process.plan.loop;

import java.io.Serializable;

/** What an edge costs: its property, or {@code fallback} where that is not a number. */
public record Weight(String key, double fallback) implements Serializable {}
