/**
 * HelixQL. A query becomes a plan with one row, which gains a binding at each statement and ends on
 * the response. Internal.
 */
package io.tendrilgraph.process.language.helixql;
