package io.tendrilgraph.process.function.gremlin;

import io.tendrilgraph.process.function.UnaryFunction;
import io.tendrilgraph.process.value.GraphContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Applies an operation to a string, and leaves null as it is.
 *
 * @param local whether a list is taken too, and gives a list of its items' results
 */
public record StringStep(StringOperation operation, boolean local) implements UnaryFunction {
  @Override
  public @Nullable Object apply(@Nullable Object value, GraphContext context) {
    if (!local || !Items.isSequence(value)) {
      return applyToOne(value, "", context);
    }
    List<@Nullable Object> results = new ArrayList<>();
    Items.of(value).forEachRemaining(item -> results.add(applyToOne(item, " in list", context)));
    return results;
  }

  private @Nullable Object applyToOne(@Nullable Object value, String place, GraphContext context) {
    if (value == null) {
      return null;
    }
    if (!(value instanceof String text)) {
      throw notAString(value, place);
    }
    Object result = operation.apply(text);
    if (result instanceof String longer && longer.length() > text.length()) {
      context.requireRoom(longer.length());
    }
    return result;
  }

  private IllegalArgumentException notAString(Object value, String place) {
    String takes =
        local
            ? "(local) step can only take string or list of strings"
            : "() step can only take string as argument";
    boolean fullStop =
        !local
            && (operation instanceof StringOperation.Replace
                || operation instanceof StringOperation.Split);
    return new IllegalArgumentException(
        "The "
            + operation.step()
            + takes
            + ", encountered "
            + value.getClass()
            + (fullStop ? "." : place));
  }

  @Override
  public String toString() {
    return local ? "local." + operation : operation.toString();
  }
}
