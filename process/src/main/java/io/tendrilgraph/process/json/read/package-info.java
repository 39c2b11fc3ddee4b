/**
 * Reads JSON into the model. Each kind of thing has one table of tags that serves both spellings.
 * Internal.
 */
package io.tendrilgraph.process.json.read;
