/** Calls of a TypeQL pipeline's own functions, and the fixed point of recursive ones. Internal. */
package io.tendrilgraph.process.language.typeql.runtime.call;
