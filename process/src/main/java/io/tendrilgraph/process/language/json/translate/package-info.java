/** Turns a checked entry and its parameters into a plan of the shared stages. Internal. */
package io.tendrilgraph.process.language.json.translate;
