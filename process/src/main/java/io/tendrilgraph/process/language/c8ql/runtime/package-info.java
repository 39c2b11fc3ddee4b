/** The plan nodes that only C8QL needs, with their evaluators. Internal. */
package io.tendrilgraph.process.language.c8ql.runtime;
