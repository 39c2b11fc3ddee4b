/** What the query languages have in common: their interface, their errors and JSON. Internal. */
package io.tendrilgraph.process.language;
