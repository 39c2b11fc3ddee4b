/**
 * HelixDB's JSON step format. A request is read into a model, checked, and run entry by entry; each
 * entry becomes a traversal on the row engine. Internal.
 */
package io.tendrilgraph.process.language.json;
