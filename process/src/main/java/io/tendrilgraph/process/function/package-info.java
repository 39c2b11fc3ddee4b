/**
 * Scalar and aggregate functions, each written once for all languages. Internal.
 *
 * <p>The registry of scalar functions is the enums that implement {@link
 * io.tendrilgraph.process.function.Builtin}. A language lists its names and arities for them in a
 * {@link io.tendrilgraph.process.function.FunctionLibrary}, and says in its {@link
 * io.tendrilgraph.process.function.CallRules} how arguments are coerced and how faults are worded.
 * The aggregates are in {@link io.tendrilgraph.process.function.Statistic} and {@link
 * io.tendrilgraph.process.function.GroupBy}.
 */
package io.tendrilgraph.process.function;
