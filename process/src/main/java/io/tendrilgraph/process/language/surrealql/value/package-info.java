/**
 * SurrealQL's values, operators and functions. A value is {@code None.NONE}, null, a boolean, a
 * number, a string, a list, a map with its keys in code point order, a range, a record id, or
 * something of Gremlin's, such as a date, that is passed through. Values are never changed.
 * Internal.
 */
package io.tendrilgraph.process.language.surrealql.value;
