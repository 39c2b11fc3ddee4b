/** Turns a C8QL query's tree and its bind parameters into a plan. Internal. */
package io.tendrilgraph.process.language.c8ql.translate;
