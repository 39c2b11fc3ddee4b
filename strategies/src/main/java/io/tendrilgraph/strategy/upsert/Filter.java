package io.tendrilgraph.strategy.upsert;

import io.tendrilgraph.structure.Candidate;
import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.process.traversal.Contains;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.HasContainer;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceVertex;
import org.jspecify.annotations.Nullable;

/** What a lookup asks of an element. It passes at least every element that the lookup finds. */
sealed interface Filter extends Serializable {
  String ID = T.id.getAccessor();
  String LABEL = T.label.getAccessor();

  boolean test(Candidate candidate);

  /** Fills in the operands from a traverser. With none, they become unknown. */
  default Filter bind(Traverser.@Nullable Admin<?> traverser) {
    return this;
  }

  /** Whether this filter, or any part of it, is of a kind. */
  default boolean holds(Class<? extends Filter> kind) {
    return kind.isInstance(this);
  }

  /** Whether it asks for one id or one property value, and so tells one upsert from another. */
  default boolean hasKey() {
    return false;
  }

  /**
   * Alternatives, of which every match has the values of one, as {@link Lookup#known} takes them.
   */
  default List<Map<Object, @Nullable Object>> known() {
    return List.of(Map.of());
  }

  static Filter equal(String key, @Nullable Object value) {
    boolean wantsId = key.equals(ID) && value instanceof Element;
    return new Has(key, P.eq(wantsId ? ((Element) Objects.requireNonNull(value)).id() : value));
  }

  /** A test that cannot be made again at a commit. It passes everything. */
  enum Unknown implements Filter {
    INSTANCE;

    @Override
    public boolean test(Candidate candidate) {
      return true;
    }
  }

  /** As {@code has()}. */
  record Has(String key, P<Object> predicate) implements Filter {
    @Override
    public boolean test(Candidate candidate) {
      if (key.equals(ID) || key.equals(LABEL)) {
        return new HasContainer(key, predicate)
            .test(new ReferenceVertex(candidate.id(), candidate.label()));
      }
      return candidate.values(key).stream().anyMatch(predicate);
    }

    @Override
    public boolean hasKey() {
      return !key.equals(LABEL) && Compare.eq.equals(predicate.getBiPredicate());
    }

    @Override
    public List<Map<Object, @Nullable Object>> known() {
      Object name = key.equals(ID) ? T.id : key.equals(LABEL) ? T.label : key;
      if (Compare.eq.equals(predicate.getBiPredicate())) {
        return List.of(Collections.singletonMap(name, predicate.getValue()));
      }
      if (Contains.within.equals(predicate.getBiPredicate())
          && predicate.getValue() instanceof Collection<?> values) {
        return values.stream()
            .map(value -> Collections.<Object, @Nullable Object>singletonMap(name, value))
            .toList();
      }
      return Filter.super.known();
    }
  }

  /** A property, or the id, equals an operand. */
  record Unbound(String key, Operand operand) implements Filter {
    @Override
    public boolean test(Candidate candidate) {
      throw new IllegalStateException("The operand " + operand + " has not been bound");
    }

    @Override
    public Filter bind(Traverser.@Nullable Admin<?> traverser) {
      Optional<Object> value = traverser == null ? Optional.empty() : operand.valueFor(traverser);
      return value.isPresent() ? equal(key, value.get()) : Unknown.INSTANCE;
    }
  }

  /** One end of an edge passes a filter. */
  record End(Direction direction, Filter filter) implements Filter {
    @Override
    public boolean test(Candidate candidate) {
      return filter.test(candidate.end(direction));
    }

    @Override
    public Filter bind(Traverser.@Nullable Admin<?> traverser) {
      return new End(direction, filter.bind(traverser));
    }

    @Override
    public boolean holds(Class<? extends Filter> kind) {
      return filter.holds(kind);
    }

    @Override
    public boolean hasKey() {
      return filter.hasKey();
    }

    @Override
    public List<Map<Object, @Nullable Object>> known() {
      return filter.known().stream()
          .map(
              values ->
                  Collections.<Object, @Nullable Object>singletonMap(direction, values.get(T.id)))
          .distinct()
          .toList();
    }
  }

  /** The end from which a hop set out. It is no key: many upserts share it. */
  record Origin(Direction direction, Filter vertex) implements Filter {
    @Override
    public boolean test(Candidate candidate) {
      return vertex.test(candidate.end(direction));
    }

    @Override
    public Filter bind(Traverser.@Nullable Admin<?> traverser) {
      return new Origin(direction, vertex.bind(traverser));
    }

    @Override
    public boolean holds(Class<? extends Filter> kind) {
      return vertex.holds(kind);
    }

    @Override
    public List<Map<Object, @Nullable Object>> known() {
      return new End(direction, vertex).known();
    }
  }

  record All(List<Filter> parts) implements Filter {
    /** Past this many, more alternatives cost more than they spare. */
    private static final int MAX_ALTERNATIVES = 64;

    @Override
    public boolean test(Candidate candidate) {
      return parts.stream().allMatch(part -> part.test(candidate));
    }

    @Override
    public Filter bind(Traverser.@Nullable Admin<?> traverser) {
      return new All(parts.stream().map(part -> part.bind(traverser)).toList());
    }

    @Override
    public boolean holds(Class<? extends Filter> kind) {
      return parts.stream().anyMatch(part -> part.holds(kind));
    }

    @Override
    public boolean hasKey() {
      return parts.stream().anyMatch(Filter::hasKey);
    }

    @Override
    public List<Map<Object, @Nullable Object>> known() {
      List<Map<Object, @Nullable Object>> soFar = Filter.super.known();
      for (Filter part : parts) {
        List<Map<Object, @Nullable Object>> own = part.known();
        if ((long) soFar.size() * own.size() <= MAX_ALTERNATIVES) {
          soFar = soFar.stream().flatMap(a -> own.stream().map(b -> both(a, b))).toList();
        }
      }
      return soFar;
    }

    private static Map<Object, @Nullable Object> both(
        Map<Object, @Nullable Object> first, Map<Object, @Nullable Object> second) {
      Map<Object, @Nullable Object> both = new HashMap<>(first);
      second.forEach(both::putIfAbsent);
      return both;
    }
  }

  record Any(List<Filter> parts) implements Filter {
    @Override
    public boolean test(Candidate candidate) {
      return parts.stream().anyMatch(part -> part.test(candidate));
    }

    @Override
    public Filter bind(Traverser.@Nullable Admin<?> traverser) {
      return new Any(parts.stream().map(part -> part.bind(traverser)).toList());
    }

    @Override
    public boolean holds(Class<? extends Filter> kind) {
      return parts.stream().anyMatch(part -> part.holds(kind));
    }

    @Override
    public boolean hasKey() {
      return parts.stream().allMatch(Filter::hasKey);
    }

    @Override
    public List<Map<Object, @Nullable Object>> known() {
      return parts.stream().flatMap(part -> part.known().stream()).toList();
    }
  }
}
