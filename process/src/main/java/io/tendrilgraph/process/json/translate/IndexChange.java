package io.tendrilgraph.process.json.translate;

import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.json.model.Dialect;
import io.tendrilgraph.process.json.model.IndexAction;
import io.tendrilgraph.process.json.model.Place;
import io.tendrilgraph.process.json.value.Excerpt;
import io.tendrilgraph.process.language.ErrorCode;
import io.tendrilgraph.process.language.QueryException;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.catalog.IndexKind;
import io.tendrilgraph.structure.StoreGraph;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/**
 * Carries out an index step, for the one row of a seed. The tree's result is a receipt, and a list
 * of steps has none. The change is complete when the transaction commits.
 */
record IndexChange(IndexAction action, Place place, Dialect dialect) implements Expr {
  /** Where the ids of past operations are kept, so that a client can ask after one. */
  private static final String OPERATIONS = "json-steps.operation";

  @Override
  public Evaluator compile(Scope scope) {
    StoreGraph graph = (StoreGraph) scope.execution().graph();
    return (cell, value, trail) -> {
      if (action instanceof IndexAction.Create create) {
        return receipt(graph, create.spec(), create(graph, create));
      }
      if (action instanceof IndexAction.Remove remove) {
        IndexDefinition index = definition(remove.spec());
        if (graph.dropIndex(index) == null) {
          throw fault(ErrorCode.INDEX_NOT_FOUND, "there is no " + index + ".");
        }
        return receipt(graph, remove.spec(), true);
      }
      return status(graph, ((IndexAction.Inquire) action).operationId());
    };
  }

  /** Returns whether the index is new. */
  private boolean create(StoreGraph graph, IndexAction.Create create) {
    IndexDefinition index = definition(create.spec());
    for (IndexDefinition existing : graph.indexes()) {
      if (existing.catalogKey().equals(index.catalogKey())) {
        if (index.unique() && !existing.unique()) {
          throw fault(
              ErrorCode.INDEX_ALREADY_EXISTS,
              "the " + existing + " exists and is not unique; drop it first.");
        }
        if (!create.ifNotExists()) {
          throw fault(ErrorCode.INDEX_ALREADY_EXISTS, "the " + existing + " exists.");
        }
        return false;
      }
    }
    return graph.createIndex(index);
  }

  private Object receipt(StoreGraph graph, IndexAction.Spec spec, boolean changed) {
    if (dialect == Dialect.LIST) {
      return NOTHING;
    }
    Map<String, Object> receipt = new LinkedHashMap<>();
    receipt.put("kind", changed ? "accepted" : "already_active");
    if (changed) {
      String operation = UUID.randomUUID().toString();
      graph.metadata(OPERATIONS).set(operation, true);
      receipt.put("operation_id", operation);
    }
    String identity = spec.type() + " " + spec.kind() + " " + spec.label() + " " + spec.property();
    long number =
        UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8)).getMostSignificantBits();
    receipt.put("index_id", Long.toString(number >>> 1));
    receipt.put("generation", "1");
    return receipt;
  }

  private Object status(StoreGraph graph, String operation) {
    if (graph.metadata(OPERATIONS).get(operation).isEmpty()) {
      throw fault(
          ErrorCode.INVALID_QUERY, "there is no index operation " + Excerpt.of(operation) + ".");
    }
    return Map.of("status", "succeeded", "operation_id", operation);
  }

  private static IndexDefinition definition(IndexAction.Spec spec) {
    return new IndexDefinition(
        spec.kind(), spec.label(), spec.property(), IndexKind.EQUALITY, spec.options().unique());
  }

  private QueryException fault(ErrorCode code, String fault) {
    return new QueryException(code, place.describe(fault));
  }

  @Override
  public String toString() {
    if (action instanceof IndexAction.Create create) {
      return "create " + definition(create.spec());
    }
    return action instanceof IndexAction.Remove remove
        ? "drop " + definition(remove.spec())
        : "index operation";
  }
}
