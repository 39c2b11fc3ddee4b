/** The nodes that only TypeQL needs, with their operators. Internal. */
package io.tendrilgraph.process.language.typeql.runtime;
