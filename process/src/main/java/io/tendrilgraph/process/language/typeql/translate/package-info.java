/** Translates a TypeQL pipeline's syntax tree to one plan. Internal. */
package io.tendrilgraph.process.language.typeql.translate;
