/** The stages and state that only JSON steps need. Internal. */
package io.tendrilgraph.process.language.json.runtime;
