/** A HelixQL query as it was written, and the reader of its text. Internal. */
package io.tendrilgraph.process.language.helixql.syntax;
