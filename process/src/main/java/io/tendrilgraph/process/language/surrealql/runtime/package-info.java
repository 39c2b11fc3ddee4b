/**
 * The expressions that only SurrealQL needs. None of them gives {@code Expr.NOTHING} for NONE, and
 * each keeps record ids as they come. Internal.
 */
package io.tendrilgraph.process.language.surrealql.runtime;
