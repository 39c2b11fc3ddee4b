/** A JSON request as typed values, the same for both of its spellings. Internal. */
package io.tendrilgraph.process.language.json.syntax;
