package io.tendrilgraph.process.language.json.syntax.check;

import io.tendrilgraph.process.error.Spelling;
import io.tendrilgraph.process.language.json.syntax.Reference;
import io.tendrilgraph.process.language.json.syntax.VariableName;
import io.tendrilgraph.process.value.Excerpt;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** A batch's variables, each with the row type inferred for it so far. */
final class Declarations {
  private final Map<String, RowType> shapes = new LinkedHashMap<>();

  /** Each of these variables is empty until a step sets it. */
  Declarations(Collection<String> names) {
    names.forEach(name -> shapes.put(name, RowType.ELEMENTS));
  }

  void declare(String name, RowType shape) {
    shapes.put(name, shape);
  }

  RowType shapeOf(String name) {
    return Objects.requireNonNull(shapes.get(name));
  }

  RowType shapeOf(VariableName name) {
    check(name);
    return shapeOf(name.text());
  }

  void check(VariableName name) {
    if (!shapes.containsKey(name.text())) {
      throw name.place()
          .invalid(
              "no entry, As or Store names the variable "
                  + Excerpt.of(name.text())
                  + "."
                  + Spelling.hint(name.text(), shapes.keySet()));
    }
  }

  void check(Reference reference) {
    if (reference instanceof Reference.InVariable in) {
      check(in.variable());
    }
  }
}
