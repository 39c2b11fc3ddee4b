package io.tendrilgraph.process.language.surrealql.translate.recursion;

import io.tendrilgraph.process.language.surrealql.runtime.idiom.ArrowChain;
import io.tendrilgraph.process.plan.Expr;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a recursion repeats.
 *
 * @param expr the step's result for the current row
 * @param hops the same, where it is only arrows and gives ids
 */
public record RecursionStep(Expr expr, @Nullable ArrowChain hops) implements Serializable {}
