package io.tendrilgraph.store.read;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One property of a vertex, without its key. {@code meta} holds its own properties, in order. */
public record VertexPropertyData(
    Object id, @Nullable Object value, Map<String, @Nullable Object> meta) {}
