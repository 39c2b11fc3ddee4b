package io.tendrilgraph.store.read;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A lookup that found nothing, and must still find nothing when its transaction commits. Only
 * {@code matcher} decides what it finds. The other parts must hold for every match, and serve to
 * keep most elements from being tested, so give all that are known.
 *
 * @param label the label of every match, or null
 * @param values for each key, a value (as users give it) that one property of every match equals
 * @param outVertex the vertex that every matching edge leaves, or {@link GraphReader#NONE}
 * @param inVertex the vertex that every matching edge reaches, or {@link GraphReader#NONE}
 */
public record EmptyLookup(
    ElementKind kind,
    @Nullable String label,
    Map<String, ? extends @Nullable Object> values,
    long outVertex,
    long inVertex,
    Matcher matcher) {

  /** The key in {@code values} for the id of every match. No property can have it. */
  public static final String ID = "~id";

  /** A lookup that does not depend on the ends of an edge. */
  public EmptyLookup(
      ElementKind kind,
      @Nullable String label,
      Map<String, ? extends @Nullable Object> values,
      Matcher matcher) {
    this(kind, label, values, GraphReader.NONE, GraphReader.NONE, matcher);
  }

  /** Tests one element. It may run while other commits wait, so it must be quick. */
  @FunctionalInterface
  public interface Matcher {
    /**
     * Whether the lookup finds a live element that another transaction has added or changed.
     *
     * @param reader the newest commit, without this transaction's writes; valid during the call
     */
    boolean matches(GraphReader reader, long ref);
  }
}
