package io.tendrilgraph.process.language.json.syntax;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A batch, and the parameters that came with it. */
public record Request(QueryBatch batch, Map<String, @Nullable Object> parameters) {}
