/** The format's own rules for values: how they are read, compared, ordered and summed. Internal. */
package io.tendrilgraph.process.language.json.value;
