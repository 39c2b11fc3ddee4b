/** HelixQL's rules for values: its comparisons, sort keys, ids and output. Internal. */
package io.tendrilgraph.process.language.helixql.value;
