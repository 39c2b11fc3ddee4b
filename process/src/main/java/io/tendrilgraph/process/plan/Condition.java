package io.tendrilgraph.process.plan;

/** Holds for a row, or does not. */
public interface Condition extends PlanNode {}
