package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.plan.Plan;

/**
 * The plan for a conjunction.
 *
 * @param hasDuplicates whether one input row can give several that agree in the wanted variables
 * @param scans whether it starts anywhere from a scan or an index
 * @param work about how many rows its stages make, in all, for one input row
 */
record JoinOrder(Plan plan, boolean hasDuplicates, boolean scans, double work) {}
