package io.tendrilgraph.process.plan;

/**
 * Says that an expression reads one stored property. It can fail only for an element that has
 * several values under the key.
 *
 * @param givesMissing whether a missing property gives the least of all values, rather than nothing
 */
public record PropertyRead(String key, boolean givesMissing) {}
