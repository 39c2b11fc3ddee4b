package io.tendrilgraph.store;

/** A store's present size, and what it has done since it was opened. */
public record StoreStatistics(
    int segments,
    long segmentBytes,
    long bufferedRows,
    long commits,
    long conflicts,
    long checkpoints,
    long compactions,
    long indexLookups) {}
