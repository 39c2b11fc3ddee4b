package io.tendrilgraph.process.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A plan with parameters. Binding it rebuilds only the nodes above a parameter, and shares the
 * rest.
 */
public final class PlanTemplate {
  /** Makes a node, or a list of nodes, for some arguments. */
  private interface Binder {
    Object bind(List<?> arguments);
  }

  private final Plan plan;

  /** Made at the first binding, since most plans have no parameters. */
  private volatile @Nullable Binder binder;

  public PlanTemplate(Plan plan) {
    this.plan = plan;
  }

  public Plan bind(List<?> arguments) {
    if (arguments.isEmpty()) {
      return plan;
    }
    Binder known = binder;
    if (known == null) {
      known = Objects.requireNonNullElse(binderOf(plan), unused -> plan);
      binder = known;
    }
    return (Plan) known.bind(arguments);
  }

  /** Returns null for a component that holds no parameter. */
  private static @Nullable Binder binderOf(@Nullable Object component) {
    if (component instanceof List<?> items) {
      return rebuilding(items.toArray(), List::of);
    }
    if (!(component instanceof PlanNode node)) {
      return null;
    }
    NodeShape shape = NodeShape.of(node);
    Binder inner = rebuilding(shape.components(node), shape::construct);
    if (node instanceof Parameterized own && own.hasParameters()) {
      return arguments ->
          (inner == null ? own : (Parameterized) inner.bind(arguments)).bind(arguments);
    }
    return inner;
  }

  private static @Nullable Binder rebuilding(
      @Nullable Object[] parts, Function<@Nullable Object[], Object> constructor) {
    @Nullable Binder[] binders = new Binder[parts.length];
    Arrays.setAll(binders, i -> binderOf(parts[i]));
    if (Arrays.stream(binders).allMatch(Objects::isNull)) {
      return null;
    }
    return arguments -> {
      @Nullable Object[] bound = parts.clone();
      for (int i = 0; i < bound.length; i++) {
        Binder part = binders[i];
        if (part != null) {
          bound[i] = part.bind(arguments);
        }
      }
      return constructor.apply(bound);
    };
  }
}
