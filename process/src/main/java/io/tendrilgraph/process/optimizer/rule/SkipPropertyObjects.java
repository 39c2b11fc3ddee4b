package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.HasPropertyPart;
import io.tendrilgraph.process.plan.expr.PropertyPart;
import io.tendrilgraph.process.plan.expr.ValueMatches;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.KeyNames;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Properties;
import io.tendrilgraph.process.plan.stage.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads values or keys straight from the store where the property objects are not seen.
 *
 * <pre>
 * properties[k].move(value)                 =>  values[k]
 * properties[k].move(key)                   =>  keys[k]
 * properties[k].filter(~value.gt(1)).count  =>  values[k].filter(current.gt(1)).count
 * </pre>
 */
public final class SkipPropertyObjects extends Rule<Properties> {
  private static final Stage VALUE = new Project(PropertyPart.VALUE);
  private static final Stage KEY = new Project(PropertyPart.KEY);

  public SkipPropertyObjects() {
    super(Properties.class);
  }

  @Override
  protected @Nullable Rewrite apply(Properties stage, RewriteContext context) {
    Stage values = new Values(stage.keys());
    if (context.usage().onlyCounted()) {
      return Rewrite.to(values);
    }
    if (context.tracking() == Tracking.PATH) {
      return null;
    }
    Stage next = context.neighbour(1);
    if (VALUE.equals(next) || KEY.equals(next)) {
      return new Rewrite(2, List.of(VALUE.equals(next) ? values : new KeyNames(stage.keys())));
    }
    if (next instanceof Filter filter
        && filter.condition() instanceof HasPropertyPart has
        && !has.ofKey()) {
      List<Stage> tested =
          List.of(values, new Filter(new ValueMatches(Current.INSTANCE, has.test())));
      if (VALUE.equals(context.neighbour(2))) {
        return new Rewrite(3, tested);
      }
      return context.usageOfNext().onlyCounted() ? new Rewrite(2, tested) : null;
    }
    return null;
  }
}
