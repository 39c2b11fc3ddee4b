package io.tendrilgraph.process.function.gremlin;

import io.tendrilgraph.process.function.UnaryFunction;
import io.tendrilgraph.process.value.GraphContext;
import java.util.Locale;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.T;
import org.jspecify.annotations.Nullable;

/** {@code by(T.key)} and {@code by(T.value)}. */
public enum PropertyToken implements UnaryFunction {
  KEY,
  VALUE;

  @Override
  public @Nullable Object apply(@Nullable Object value, GraphContext context) {
    if (value instanceof Property<?> property) {
      return this == KEY ? property.key() : property.value();
    }
    if (value instanceof Element element) {
      return (this == KEY ? T.key : T.value).apply(element);
    }
    throw new IllegalStateException(
        "TokenTraversal support of "
            + Objects.requireNonNull(value).getClass().getName()
            + " does not allow selection by "
            + this);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
