/**
 * HelixQL's fields, tests and output. A missing field is {@code Expr.NOTHING} until something uses
 * it. Internal.
 */
package io.tendrilgraph.process.language.helixql.value;
