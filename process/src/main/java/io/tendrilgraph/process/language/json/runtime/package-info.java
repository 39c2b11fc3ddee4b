/** The plan nodes that only JSON steps need, and the variables of a running request. Internal. */
package io.tendrilgraph.process.language.json.runtime;
