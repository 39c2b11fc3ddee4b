/**
 * The plan nodes that only HelixQL needs, with their evaluators. A missing field is {@code
 * Expr.NOTHING} until something uses it. Internal.
 */
package io.tendrilgraph.process.language.helixql.runtime;
