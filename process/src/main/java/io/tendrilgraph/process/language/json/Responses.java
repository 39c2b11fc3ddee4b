package io.tendrilgraph.process.language.json;

import io.tendrilgraph.process.language.json.check.CheckedBatch;
import io.tendrilgraph.process.language.json.check.Shape;
import io.tendrilgraph.process.language.json.runtime.Variable;
import io.tendrilgraph.process.language.json.syntax.Dialect;
import io.tendrilgraph.process.language.json.translate.Variables;
import io.tendrilgraph.process.language.json.value.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Wraps the returned variables as each spelling's clients expect them. */
final class Responses {
  private Responses() {}

  static Map<String, @Nullable Object> of(CheckedBatch batch, Variables variables) {
    Map<String, @Nullable Object> response = new LinkedHashMap<>();
    for (String name : batch.returned()) {
      Variable<Shape> variable = variables.get(name);
      Shape shape = Objects.requireNonNullElse(variable.shape(), batch.finalShapeOf(name));
      List<?> rows = variable.shown();
      response.put(
          name, batch.batch().dialect() == Dialect.LIST ? wrapped(shape, rows) : bare(shape, rows));
    }
    return response;
  }

  private static Map<String, ?> wrapped(Shape shape, List<?> rows) {
    return switch (shape.form()) {
      case ELEMENTS, IDS -> Map.of("ids", rows);
      case OBJECTS, RECEIPT -> Map.of("properties", rows);
      case VALUES, LISTS -> Map.of("values", rows);
      case COUNT -> Map.of("count", rows.isEmpty() ? 0L : rows.get(0));
      case EXISTS -> Map.of("exists", rows.isEmpty() ? false : rows.get(0));
    };
  }

  private static @Nullable Object bare(Shape shape, List<?> rows) {
    if (rows.isEmpty() && shape.form() != Shape.Form.COUNT && shape.form() != Shape.Form.EXISTS) {
      return shape.has(Shape.Mark.AT_MOST_ONE) ? null : rows;
    }
    return switch (shape.form()) {
      case ELEMENTS ->
          rows.stream().map(row -> row instanceof Map ? row : Map.of(Field.ID, row)).toList();
      case IDS, OBJECTS, VALUES -> rows;
      case LISTS ->
          bare(
              Objects.requireNonNull(shape.item()),
              rows.stream().flatMap(list -> ((List<?>) list).stream()).toList());
      case COUNT -> rows.isEmpty() ? 0L : rows.get(0);
      case EXISTS -> rows.isEmpty() ? false : rows.get(0);
      case RECEIPT -> rows.get(0);
    };
  }
}
