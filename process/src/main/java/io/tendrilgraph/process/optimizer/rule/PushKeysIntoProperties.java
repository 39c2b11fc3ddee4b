package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.HasPropertyPart;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Properties;
import io.tendrilgraph.process.value.ValueTest;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads only the properties whose keys a filter then keeps.
 *
 * <pre>
 * properties[].filter(~key.within([a, b]))  =>  properties[a, b]
 * </pre>
 */
public final class PushKeysIntoProperties extends Rule<Properties> {
  public PushKeysIntoProperties() {
    super(Properties.class);
  }

  @Override
  protected @Nullable Rewrite apply(Properties stage, RewriteContext context) {
    if (!stage.keys().isEmpty() || !(context.neighbour(1) instanceof Filter filter)) {
      return null;
    }
    List<Condition> rest = new ArrayList<>(Junction.conjuncts(filter.condition()));
    if (rest.isEmpty() || !(rest.remove(0) instanceof HasPropertyPart has && has.ofKey())) {
      return null;
    }
    List<String> keys = keysThatPass(has.test());
    if (keys.isEmpty()) {
      return null;
    }
    Stage narrowed = new Properties(keys);
    return new Rewrite(
        2,
        rest.isEmpty() ? List.of(narrowed) : List.of(narrowed, new Filter(Junction.allOf(rest))));
  }

  /** Empty if there are none, or if the test does not list them. */
  private static List<String> keysThatPass(ValueTest test) {
    List<?> only = test.onlyValues();
    return only == null
        ? List.of()
        : only.stream()
            .filter(String.class::isInstance)
            .map(String.class::cast)
            .filter(test.compile())
            .distinct()
            .toList();
  }
}
