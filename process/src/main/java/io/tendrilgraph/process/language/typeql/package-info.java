/** TypeQL 3 data pipelines, without a schema. Internal. */
package io.tendrilgraph.process.language.typeql;
