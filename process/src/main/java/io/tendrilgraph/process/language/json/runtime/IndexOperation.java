package io.tendrilgraph.process.language.json.runtime;

import io.tendrilgraph.process.error.ErrorCode;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.json.syntax.Dialect;
import io.tendrilgraph.process.language.json.syntax.IndexAction;
import io.tendrilgraph.process.language.json.syntax.JsonPath;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.catalog.SearchOptions;
import io.tendrilgraph.structure.StoreGraph;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;

/**
 * Creates or drops an index, or reports on an earlier operation. The tree dialect returns a
 * receipt, and the list dialect returns nothing. The change takes effect at the commit.
 */
public record IndexOperation(IndexAction action, JsonPath place, Dialect dialect)
    implements CustomExpr {
  /** Where the ids of past operations are kept, so that a client can ask after one. */
  private static final String OPERATIONS = "json-steps.operation";

  @Override
  public Evaluator compile(Scope scope) {
    StoreGraph graph = (StoreGraph) scope.execution().graph();
    return (cell, value, path) -> {
      if (action instanceof IndexAction.Create create) {
        return receipt(graph, create.index(), create(graph, create));
      }
      if (action instanceof IndexAction.Remove remove) {
        IndexDefinition index = remove.index();
        if (graph.dropIndex(index) == null) {
          throw fault(ErrorCode.INDEX_NOT_FOUND, "there is no " + index + ".");
        }
        return receipt(graph, remove.index(), true);
      }
      return status(graph, ((IndexAction.Inquire) action).operationId());
    };
  }

  /** Returns whether the index is new. */
  private boolean create(StoreGraph graph, IndexAction.Create create) {
    IndexDefinition index = create.index();
    for (IndexDefinition existing : graph.indexes()) {
      if (existing.catalogKey().equals(index.catalogKey())) {
        if (index.unique() && !existing.unique()) {
          throw fault(
              ErrorCode.INDEX_ALREADY_EXISTS,
              "the " + existing + " exists and is not unique; drop it first.");
        }
        if (!serves(existing, index)) {
          throw fault(
              ErrorCode.INDEX_ALREADY_EXISTS,
              "the "
                  + existing
                  + " exists with another tenant property, dimension or metric; drop it first.");
        }
        if (!create.ifNotExists()) {
          throw fault(ErrorCode.INDEX_ALREADY_EXISTS, "the " + existing + " exists.");
        }
        return false;
      }
    }
    return graph.createIndex(index);
  }

  private Object receipt(StoreGraph graph, IndexDefinition index, boolean changed) {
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
    String identity =
        index.kind() + " " + index.element() + " " + index.label() + " " + index.key();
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

  /** Whether an existing index has the options that a request asks for. */
  private static boolean serves(IndexDefinition existing, IndexDefinition asked) {
    SearchOptions has = existing.options();
    SearchOptions wanted = asked.options();
    return Objects.equals(has.tenantKey(), wanted.tenantKey())
        && has.metric() == wanted.metric()
        && (wanted.dimension() == 0 || has.dimension() == wanted.dimension());
  }

  private QueryException fault(ErrorCode code, String fault) {
    return new QueryException(code, place.describe(fault));
  }

  @Override
  public Set<Trait> traits() {
    return action instanceof IndexAction.Inquire ? Set.of(Trait.MAY_FAIL) : Trait.WRITING;
  }

  @Override
  public String toString() {
    if (action instanceof IndexAction.Create create) {
      return "create " + create.index();
    }
    return action instanceof IndexAction.Remove remove
        ? "drop " + remove.index()
        : "index operation";
  }
}
