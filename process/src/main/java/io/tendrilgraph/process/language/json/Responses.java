package io.tendrilgraph.process.language.json;

import io.tendrilgraph.process.language.json.runtime.Variable;
import io.tendrilgraph.process.language.json.runtime.Variables;
import io.tendrilgraph.process.language.json.syntax.Dialect;
import io.tendrilgraph.process.language.json.syntax.check.CheckedBatch;
import io.tendrilgraph.process.language.json.syntax.check.RowType;
import io.tendrilgraph.process.language.json.value.VirtualFields;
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
      Variable<RowType> variable = variables.get(name);
      RowType shape = Objects.requireNonNullElse(variable.shape(), batch.finalShapeOf(name));
      List<?> rows = variable.shown();
      response.put(
          name, batch.batch().dialect() == Dialect.LIST ? wrapped(shape, rows) : bare(shape, rows));
    }
    return response;
  }

  private static Map<String, ?> wrapped(RowType shape, List<?> rows) {
    return switch (shape.form()) {
      case ELEMENTS, IDS -> Map.of("ids", rows);
      case OBJECTS, RECEIPT -> Map.of("properties", rows);
      case VALUES, LISTS -> Map.of("values", rows);
      case COUNT -> Map.of("count", rows.isEmpty() ? 0L : rows.get(0));
      case EXISTS -> Map.of("exists", rows.isEmpty() ? false : rows.get(0));
    };
  }

  private static @Nullable Object bare(RowType shape, List<?> rows) {
    if (rows.isEmpty()
        && shape.form() != RowType.Form.COUNT
        && shape.form() != RowType.Form.EXISTS) {
      return shape.has(RowType.Flag.AT_MOST_ONE) ? null : rows;
    }
    return switch (shape.form()) {
      case ELEMENTS ->
          rows.stream()
              .map(row -> row instanceof Map ? row : Map.of(VirtualFields.ID, row))
              .toList();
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
