package io.tendrilgraph.process.language.json.syntax;

import java.util.List;
import java.util.Map;

/**
 * Entries that run in one transaction.
 *
 * @param mayWrite false if the request declared itself a read
 * @param parameterTypes the parameters that must be sent
 */
public record QueryBatch(
    Dialect dialect,
    boolean mayWrite,
    List<Entry> entries,
    List<VariableName> returns,
    Map<String, ParameterType> parameterTypes) {}
