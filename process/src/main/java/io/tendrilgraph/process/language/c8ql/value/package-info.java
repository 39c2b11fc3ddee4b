/**
 * C8QL's values, operators and functions. Internal.
 *
 * <p>A value is null, a Boolean, a finite Number (a Long if it is whole), a String, a List, a
 * string-keyed Map, or an element, which stands for its document until the result is made. What is
 * stored or sent in another type is converted as it is read.
 */
package io.tendrilgraph.process.language.c8ql.value;
