package io.tendrilgraph.process.json.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A batch, and the parameters that came with it. */
public record Request(Batch batch, Map<String, @Nullable Object> parameters) {}
