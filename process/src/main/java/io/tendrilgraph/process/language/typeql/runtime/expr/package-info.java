/** The expressions, conditions and stages that read TypeQL's attributes and tuples. Internal. */
package io.tendrilgraph.process.language.typeql.runtime.expr;
