/** The evaluators of expressions and conditions. Internal. */
package io.tendrilgraph.process.exec.eval;
