/**
 * The logical plan: immutable nodes that say what a query means, and read no data. A {@link
 * io.tendrilgraph.process.plan.Plan} is a list of stages, which hold expressions, conditions and
 * nested plans. Internal.
 */
package io.tendrilgraph.process.plan;
