package io.tendrilgraph.store.search;

import io.tendrilgraph.error.IndexViolationException;
import io.tendrilgraph.error.SearchException;
import io.tendrilgraph.store.catalog.Catalog;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.catalog.IndexKind;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.log.RowChange;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Checks vectors against their index: each needs a tenant, the same dimension, and finite numbers.
 */
public final class VectorValidator {
  private final IndexDefinition definition;
  private final IndexedRows rows;

  /** Zero until it is known from the definition or from a vector. */
  private int dimension;

  VectorValidator(IndexDefinition definition, IndexedRows rows) {
    this.definition = definition;
    this.rows = rows;
    this.dimension = definition.options().dimension();
  }

  /**
   * Checks a commit against each vector index: all rows for a new one, else those that it wrote.
   *
   * @param graph the layers with the commit among them
   * @throws IndexViolationException for the first vector that breaks a rule
   */
  public static void checkCommit(
      Catalog before, Catalog after, LayerStack graph, List<RowChange> changes) {
    for (int i = 0; i < after.indexes().size(); i++) {
      IndexDefinition definition = after.indexes().get(i);
      if (definition.kind() == IndexKind.VECTOR) {
        IndexKey index = after.indexKeys().get(i);
        VectorValidator rules =
            new VectorValidator(definition, new IndexedRows(index, graph, () -> {}));
        try {
          if (before.indexes().contains(definition)) {
            rules.checkChanged(changes);
          } else {
            graph.forEach(index.kind(), index.label(), rules::checkRow);
          }
        } catch (SearchException broken) {
          throw new IndexViolationException("Cannot commit: " + broken.getMessage(), broken);
        }
      }
    }
  }

  /** Checks each row that it is given, of those that {@code after} has beyond {@code before}. */
  public static LongConsumer ofNewRows(
      IndexDefinition definition, IndexKey index, LayerStack before, LayerStack after) {
    VectorValidator stored =
        new VectorValidator(definition, new IndexedRows(index, before, () -> {}));
    stored.learnDimension(LongSet.of());
    VectorValidator rules =
        new VectorValidator(definition, new IndexedRows(index, after, () -> {}));
    rules.dimension = stored.dimension;
    return rules::checkRow;
  }

  private void checkChanged(List<RowChange> changes) {
    IndexKey index = rows.index();
    LongSet changed = new LongLinkedOpenHashSet();
    for (RowChange change : changes) {
      if (change.kind() == index.kind()
          && change.row().label() == index.label()
          && rows.stack().cell(index.kind(), change.ref(), index.key()) != GraphReader.ABSENT) {
        changed.add(change.ref());
      }
    }
    if (!changed.isEmpty()) {
      learnDimension(changed);
      changed.forEach(this::checkRow);
    }
  }

  private void checkRow(long ref) {
    float[] vector = rows.vector(ref);
    if (vector == null) {
      return;
    }
    ElementKind kind = rows.index().kind();
    String subject = "the vector of id " + rows.stack().liveHolder(kind, ref).id(kind, ref);
    if (rows.tenant(ref) == null) {
      throw fault(
          SearchException.Fault.TENANT,
          subject,
          "has no tenant: '"
              + definition.options().tenantKey()
              + "' must be one string, number or boolean");
    }
    check(vector, subject);
  }

  /** Checks a query vector, and normalizes it as the index does. */
  float[] query(@Nullable Object value) {
    String subject = "The query vector";
    float[] vector = Vectors.of(value);
    if (vector == null) {
      throw fault(SearchException.Fault.VALUE, subject, "must be a list of one or more numbers");
    }
    learnDimension(LongSet.of());
    check(vector, subject);
    return Objects.requireNonNull(Vectors.indexed(vector, rows.index().form()));
  }

  private void check(float[] vector, String subject) {
    if (dimension != 0 && vector.length != dimension) {
      throw fault(
          SearchException.Fault.DIMENSION,
          subject,
          "has the dimension " + vector.length + " instead of " + dimension);
    }
    String flaw = Vectors.flaw(vector, rows.index().form());
    if (flaw != null) {
      throw fault(SearchException.Fault.VALUE, subject, flaw);
    }
    dimension = vector.length;
  }

  /** Committed vectors all have one dimension, so it is read from the first one found. */
  private void learnDimension(LongSet ignored) {
    LongPredicate unknown =
        ref -> {
          float[] vector =
              ref == GraphReader.NONE || ignored.contains(ref) ? null : rows.vector(ref);
          dimension = vector == null ? 0 : vector.length;
          return vector == null;
        };
    for (Part part : rows.parts()) {
      for (int doc = 0; doc < part.size(); doc++) {
        if (dimension != 0 || !unknown.test(part.row(doc))) {
          return;
        }
      }
    }
    if (dimension == 0) {
      rows.visitLoose(/* withKeyOnly= */ true, unknown);
    }
  }

  private SearchException fault(SearchException.Fault fault, String subject, String complaint) {
    return new SearchException(fault, subject + " for the " + definition + " " + complaint);
  }
}
