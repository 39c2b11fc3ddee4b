/** JSON steps' own rules for values: arithmetic, aggregates and the virtual fields. Internal. */
package io.tendrilgraph.process.language.json.value;
