package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gremlin's {@code format()}: some texts, with a field's value between each two. It gives nothing
 * if a field has no value.
 *
 * @param texts one more than there are fields
 */
public record Format(List<String> texts, List<Field> fields) implements Expr {
  /**
   * The current element's property, if it has that, or else a result other than null.
   *
   * @param property null if only the expression counts
   */
  public record Field(@Nullable ByKey property, Expr otherwise) implements PlanNode {
    @Override
    public Set<Trait> traits() {
      return Trait.NONE;
    }

    @Override
    public String toString() {
      return "%{" + (property == null ? otherwise : property.key()) + "}";
    }
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("format(").append(texts.get(0));
    for (int i = 0; i < fields.size(); i++) {
      text.append(fields.get(i)).append(texts.get(i + 1));
    }
    return text.append(')').toString();
  }
}
