package io.tendrilgraph.process.exec.effect;

import io.tendrilgraph.process.exec.batch.RefSet;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.value.Bulks;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.structure.RefElement;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.tinkerpop.gremlin.process.traversal.Operator;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalSideEffects;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.BulkSet;
import org.apache.tinkerpop.gremlin.process.traversal.util.DefaultTraversalSideEffects;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.util.function.BulkSetSupplier;
import org.jspecify.annotations.Nullable;

/**
 * An aggregate of the store's elements, held by ref until someone looks at it. It stands in as the
 * supplier of a side effect that has no value yet, so whoever asks the traversal's side effects for
 * the value gets the stock {@link BulkSet}, made then. From then on that set is the aggregate.
 */
final class ElementBag implements Supplier<@Nullable Object> {
  private static final int BYTES_PER_ELEMENT = 72;
  private static final int BYTES_PER_REPEAT = 32;

  private final TraversalSideEffects sideEffects;
  private final String name;
  private final RefSet vertices;
  private final RefSet edges;
  private final MemoryBudget.Reservation reservation;

  /** Handles are taken at once, since the set may be asked for when the elements are gone. */
  private final List<RefElement> elements = new ArrayList<>();

  /** The bulk beyond one, by cell. */
  private @Nullable Long2LongOpenHashMap repeats;

  private boolean installed;
  private @Nullable BulkSet<Object> handedOver;

  private ElementBag(String name, Execution execution) {
    this.name = name;
    sideEffects = execution.sideEffects();
    vertices = new RefSet(execution.reader().refLimit(ElementKind.VERTEX));
    edges = new RefSet(execution.reader().refLimit(ElementKind.EDGE));
    reservation = execution.budget().open();
  }

  /** Null if the side effect is not a stock aggregate, or if someone has its value already. */
  @SuppressWarnings("ReferenceEquality") // A copy of a traversal has a copy of its suppliers.
  static @Nullable ElementBag of(String name, Execution execution) {
    TraversalSideEffects sideEffects = execution.sideEffects();
    if (sideEffects.getClass() != DefaultTraversalSideEffects.class
        || !Operator.addAll.equals(sideEffects.getReducer(name))) {
      return null;
    }
    Supplier<?> supplier = sideEffects.getSupplier(name);
    if (supplier instanceof ElementBag bag) {
      return bag.sideEffects == sideEffects ? bag : null;
    }
    if (!(supplier instanceof BulkSetSupplier)) {
      return null;
    }
    ElementBag bag = new ElementBag(name, execution);
    sideEffects.register(name, bag, null);
    bag.installed = sideEffects.get(name) == null;
    if (!bag.installed) {
      bag.uninstall();
    }
    return bag.installed ? bag : null;
  }

  private void uninstall() {
    sideEffects.register(name, BulkSetSupplier.instance(), null);
  }

  /** Whether this is still the aggregate. */
  boolean isCurrent() {
    return handedOver == null;
  }

  boolean contains(long cell) {
    return Cells.isVertex(cell) ? vertices.contains(cell) : edges.contains(Cells.ref(cell));
  }

  void add(long cell, long bulk, Execution execution) {
    long more = bulk;
    if (Cells.isVertex(cell) ? vertices.add(cell) : edges.add(Cells.ref(cell))) {
      elements.add((RefElement) execution.element(cell));
      more--;
    }
    if (more > 0) {
      if (repeats == null) {
        repeats = new Long2LongOpenHashMap();
      }
      long before = repeats.addTo(cell, more);
      if (before + more < 0) {
        repeats.put(cell, Long.MAX_VALUE);
      }
    }
  }

  /** Charges what was added since the last call. */
  void charge() {
    reservation.set(
        vertices.bytes()
            + edges.bytes()
            + (long) elements.size() * BYTES_PER_ELEMENT
            + (repeats == null ? 0 : (long) repeats.size() * BYTES_PER_REPEAT));
  }

  /** Gives null while {@link #of} is finding out whether the side effect has a value. */
  @Override
  public @Nullable Object get() {
    if (installed && handedOver == null) {
      handedOver = new BulkSet<>();
      for (RefElement element : elements) {
        ElementKind kind = element instanceof Vertex ? ElementKind.VERTEX : ElementKind.EDGE;
        long more = repeats == null ? 0 : repeats.get(Cells.of(kind, element.ref()));
        handedOver.add(element, Bulks.add(1, more));
      }
      elements.clear();
      uninstall();
    }
    return handedOver;
  }
}
