/** What TypeQL's stream stages need beyond the engine's own. Internal. */
package io.tendrilgraph.process.typeql.stream;
