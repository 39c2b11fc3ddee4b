/** The expressions and conditions that every language shares. Internal. */
package io.tendrilgraph.process.plan.expr;
