package io.tendrilgraph.suite.bench.workload;

import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;

/** A query, with Java code that builds its traversal from the values of its variables. */
record CompiledQuery(
    Query query,
    Set<String> variables,
    BiFunction<GraphTraversalSource, Map<String, Object>, Traversal<?, ?>> builder) {}
