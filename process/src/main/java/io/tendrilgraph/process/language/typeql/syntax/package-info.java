/**
 * A TypeQL pipeline as it was read: checked for syntax, with its short forms spelt out. Internal.
 */
package io.tendrilgraph.process.language.typeql.syntax;
