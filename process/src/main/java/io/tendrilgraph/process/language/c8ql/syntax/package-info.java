/** A C8QL query as it was written, and the reader of its text. Internal. */
package io.tendrilgraph.process.language.c8ql.syntax;
