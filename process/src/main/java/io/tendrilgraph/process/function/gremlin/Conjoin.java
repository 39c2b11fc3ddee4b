package io.tendrilgraph.process.function.gremlin;

import io.tendrilgraph.process.function.UnaryFunction;
import io.tendrilgraph.process.value.GraphContext;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** {@code conjoin()}: a list's items as one string, without the nulls. */
public record Conjoin(String delimiter) implements UnaryFunction {
  @Override
  public @Nullable Object apply(@Nullable Object value, GraphContext context) {
    ListStep.checkInput("conjoin", value);
    Iterator<?> items = Items.of(value);
    if (!items.hasNext()) {
      return "";
    }
    StringBuilder joined = new StringBuilder();
    while (items.hasNext()) {
      Object item = items.next();
      if (item != null) {
        context.requireRoom(joined.append(item).append(delimiter).length());
      }
    }
    return joined.isEmpty() ? null : joined.substring(0, joined.length() - delimiter.length());
  }

  @Override
  public String toString() {
    return "conjoin(" + delimiter + ")";
  }
}
