/** What can be known of a batch from its text alone, before anything runs. Internal. */
package io.tendrilgraph.process.language.json.syntax.check;
