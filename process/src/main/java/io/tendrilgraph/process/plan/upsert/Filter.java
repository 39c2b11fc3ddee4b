package io.tendrilgraph.process.plan.upsert;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Parameter;
import io.tendrilgraph.process.plan.Parameterized;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.value.GremlinTest;
import io.tendrilgraph.process.value.ValueTest;
import io.tendrilgraph.structure.Candidate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.process.traversal.Contains;
import org.apache.tinkerpop.gremlin.process.traversal.NotP;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Text;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.HasContainer;
import org.apache.tinkerpop.gremlin.process.traversal.util.ConnectiveP;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceVertex;
import org.jspecify.annotations.Nullable;

/** What a lookup asks of an element. It passes at least every element that the lookup finds. */
public sealed interface Filter extends PlanNode {
  String ID = T.id.getAccessor();
  String LABEL = T.label.getAccessor();

  boolean test(Candidate candidate);

  @Override
  default Set<Trait> traits() {
    return Trait.NONE;
  }

  /** Fills in the operands from a traverser or a row. With none, they become unknown. */
  default Filter fill(Operand.@Nullable Source source) {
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
    return new Has(
        key,
        new GremlinTest(P.eq(wantsId ? ((Element) Objects.requireNonNull(value)).id() : value)));
  }

  private static List<Filter> fillAll(List<Filter> parts, Operand.@Nullable Source source) {
    List<Filter> filled = new ArrayList<>(parts.size());
    for (Filter part : parts) {
      filled.add(part.fill(source));
    }
    return filled;
  }

  private static boolean anyHolds(List<Filter> parts, Class<? extends Filter> kind) {
    for (Filter part : parts) {
      if (part.holds(kind)) {
        return true;
      }
    }
    return false;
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
  record Has(String key, ValueTest check) implements Filter, Parameterized {
    @Override
    public boolean hasParameters() {
      return check instanceof Parameter;
    }

    @Override
    public Has bind(List<?> arguments) {
      return new Has(key, (ValueTest) arguments.get(((Parameter) check).index()));
    }

    /** The commit keeps a copy, since a caller can change a predicate. */
    @Override
    public Filter fill(Operand.@Nullable Source source) {
      return isQuick(predicate())
          ? new Has(key, new GremlinTest(predicate().clone()))
          : Unknown.INSTANCE;
    }

    @SuppressWarnings("unchecked") // Gremlin's predicates take a value of any type.
    private P<Object> predicate() {
      return (P<Object>) ((GremlinTest) check).predicate();
    }

    /**
     * Other commits may wait for a predicate, so it cannot be a user's code or a regular
     * expression.
     */
    private static boolean isQuick(P<?> predicate) {
      if (predicate instanceof ConnectiveP<?> connective) {
        return connective.getPredicates().stream().allMatch(Has::isQuick);
      }
      if (predicate instanceof NotP) {
        return isQuick(predicate.negate());
      }
      Object test = predicate.getBiPredicate();
      return test instanceof Compare || test instanceof Contains || test instanceof Text;
    }

    @Override
    public boolean test(Candidate candidate) {
      if (key.equals(ID) || key.equals(LABEL)) {
        return new HasContainer(key, predicate())
            .test(new ReferenceVertex(candidate.id(), candidate.label()));
      }
      return candidate.values(key).stream().anyMatch(predicate());
    }

    @Override
    public boolean hasKey() {
      return !key.equals(LABEL) && Compare.eq.equals(predicate().getBiPredicate());
    }

    @Override
    public List<Map<Object, @Nullable Object>> known() {
      P<Object> predicate = predicate();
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

  /** The element is the one that {@code V(id)} or {@code E(id)} gives. */
  record Id(Expr id) implements Filter {
    @Override
    public boolean test(Candidate candidate) {
      return fill(null).test(candidate);
    }

    @Override
    public Filter fill(Operand.@Nullable Source source) {
      return equal(ID, ((Constant) id).constant());
    }
  }

  /** An {@link Id} in a cached plan. */
  record IdParameter(Parameter id) implements Filter, Parameterized {
    @Override
    public boolean test(Candidate candidate) {
      throw new IllegalStateException("The parameter " + id + " is not bound");
    }

    @Override
    public boolean hasParameters() {
      return true;
    }

    @Override
    public Id bind(List<?> arguments) {
      return new Id(new Constant(arguments.get(id.index())));
    }
  }

  /** A property, or the id, equals an operand. */
  record Unbound(String key, Operand operand) implements Filter {
    @Override
    public boolean test(Candidate candidate) {
      throw new IllegalStateException("The operand " + operand + " has not been bound");
    }

    @Override
    public Filter fill(Operand.@Nullable Source source) {
      Object value = source == null ? null : operand.valueIn(source);
      return value != null ? equal(key, value) : Unknown.INSTANCE;
    }
  }

  /** One end of an edge passes a filter. */
  record End(Direction direction, Filter filter) implements Filter {
    @Override
    public boolean test(Candidate candidate) {
      return filter.test(candidate.end(direction));
    }

    @Override
    public Filter fill(Operand.@Nullable Source source) {
      return new End(direction, filter.fill(source));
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
    public Filter fill(Operand.@Nullable Source source) {
      return new Origin(direction, vertex.fill(source));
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
    public Filter fill(Operand.@Nullable Source source) {
      return new All(fillAll(parts, source));
    }

    @Override
    public boolean holds(Class<? extends Filter> kind) {
      return anyHolds(parts, kind);
    }

    @Override
    public boolean hasKey() {
      for (Filter part : parts) {
        if (part.hasKey()) {
          return true;
        }
      }
      return false;
    }

    @Override
    public List<Map<Object, @Nullable Object>> known() {
      List<Map<Object, @Nullable Object>> soFar = Filter.super.known();
      for (Filter part : parts) {
        List<Map<Object, @Nullable Object>> own = part.known();
        if ((long) soFar.size() * own.size() <= MAX_ALTERNATIVES) {
          List<Map<Object, @Nullable Object>> product = new ArrayList<>(soFar.size() * own.size());
          for (Map<Object, @Nullable Object> first : soFar) {
            for (Map<Object, @Nullable Object> second : own) {
              product.add(
                  first.isEmpty() ? second : second.isEmpty() ? first : both(first, second));
            }
          }
          soFar = product;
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
    public Filter fill(Operand.@Nullable Source source) {
      return new Any(fillAll(parts, source));
    }

    @Override
    public boolean holds(Class<? extends Filter> kind) {
      return anyHolds(parts, kind);
    }

    @Override
    public boolean hasKey() {
      return parts.stream().allMatch(Filter::hasKey);
    }

    @Override
    public List<Map<Object, @Nullable Object>> known() {
      List<Map<Object, @Nullable Object>> all = new ArrayList<>(parts.size());
      parts.forEach(part -> all.addAll(part.known()));
      return all;
    }
  }
}
