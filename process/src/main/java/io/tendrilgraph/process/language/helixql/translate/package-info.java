/** Turns a HelixQL query's tree and its parameters into a plan. Internal. */
package io.tendrilgraph.process.language.helixql.translate;
