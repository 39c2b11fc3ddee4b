/** TypeQL 3 data pipelines: the translator from their model to one plan. Internal. */
package io.tendrilgraph.process.language.typeql;
