/**
 * The expression tree that every language shares: {@link io.tendrilgraph.process.expr.Expr} gives a
 * value for a row, {@link io.tendrilgraph.process.expr.Condition} a truth, and a language's own
 * comparison rules plug in as a {@link io.tendrilgraph.process.expr.ValueTest}. Internal.
 */
package io.tendrilgraph.process.expr;
