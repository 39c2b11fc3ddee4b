/**
 * C8QL's read-only queries and named graphs. A query is read into a model, which becomes one plan
 * each time it runs. Internal.
 */
package io.tendrilgraph.process.language.c8ql;
