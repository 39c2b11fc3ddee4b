package io.tendrilgraph.process.plan;

import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The elements that a scan or a seek finds, as a later expression sees them.
 *
 * @param element the expression that gives the element
 * @param label null for any
 */
public record ScanTarget(Expr element, List<ElementKind> kinds, @Nullable String label) {}
