package io.tendrilgraph.store.read;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The two or more values of a multi-property, told apart from one value that is a list. */
public record MultipleValues(List<@Nullable Object> values) {}
