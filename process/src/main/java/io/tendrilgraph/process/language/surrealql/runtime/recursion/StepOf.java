package io.tendrilgraph.process.language.surrealql.runtime.recursion;

import io.tendrilgraph.process.language.surrealql.runtime.idiom.Hops;
import io.tendrilgraph.process.plan.Expr;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a recursion repeats.
 *
 * @param expr the step's result for the current row
 * @param hops the same, where it is only arrows and gives ids
 */
public record StepOf(Expr expr, @Nullable Hops hops) implements Serializable {}
