/**
 * Makes upserts safe from each other: a lookup that found nothing, and so created, is checked again
 * at the commit. Internal.
 */
package io.tendrilgraph.strategy.upsert;
