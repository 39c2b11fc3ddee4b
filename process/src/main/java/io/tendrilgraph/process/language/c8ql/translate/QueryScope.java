package io.tendrilgraph.process.language.c8ql.translate;

import io.tendrilgraph.process.language.SymbolTable;
import io.tendrilgraph.process.language.Translation;
import io.tendrilgraph.process.language.c8ql.syntax.Name;
import io.tendrilgraph.process.language.c8ql.syntax.Term;
import io.tendrilgraph.process.language.c8ql.value.Documents;
import io.tendrilgraph.process.language.c8ql.value.Warnings;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.stage.Pipeline;
import io.tendrilgraph.process.value.Excerpt;
import org.jspecify.annotations.Nullable;

/** A query or a subquery as it is translated: its stages so far, and the names in scope. */
final class QueryScope {
  final Translation translation;
  final Warnings warnings;
  final Pipeline pipeline;
  private final SymbolTable<Variable> variables;

  QueryScope(Translation translation) {
    this(translation, new Warnings(translation.collectWarnings()), new Pipeline(), null);
  }

  private QueryScope(
      Translation translation, Warnings warnings, Pipeline pipeline, @Nullable QueryScope outer) {
    this.translation = translation;
    this.warnings = warnings;
    this.pipeline = pipeline;
    variables = new SymbolTable<>(outer == null ? null : outer.variables);
  }

  /** A nested scope that sees this one's names, and adds its stages to {@code rows}. */
  QueryScope inner(Pipeline rows) {
    return new QueryScope(translation, warnings, rows, this);
  }

  @Nullable Variable find(String name) {
    return variables.find(name);
  }

  Variable require(Name name) {
    return variables.require("variable", name.text(), name.at());
  }

  void declare(Name name, Variable variable) {
    if (find(name.text()) != null) {
      throw name.at().invalid("The variable " + Excerpt.of(name.text()) + " is already declared");
    }
    variables.bind(name.text(), variable);
  }

  /** Declares a name, and gives the slot to put its value in. */
  Slot declareSlot(Name name, boolean isElement) {
    Slot slot = translation.slot(name.text());
    declare(name, new Variable.Held(slot, isElement));
    return slot;
  }

  /** As {@link #declareSlot}, but it hides any outer variable of that name. */
  Slot shadow(String name, boolean isElement) {
    Slot slot = translation.slot(name);
    variables.bind(name, new Variable.Held(slot, isElement));
    return slot;
  }

  void forgetOwnVariables() {
    variables.forgetOwn();
  }

  @Nullable Object parameter(Name name) {
    if (!translation.parameters().containsKey(name.text())) {
      throw name.at().invalid("The bind parameter @" + name.text() + " has no value");
    }
    return Documents.admit(translation.parameters().get(name.text()));
  }

  /** A parameter that names a collection or a graph. */
  String nameParameter(Name name) {
    Object value = parameter(name);
    if (value instanceof String text) {
      return text;
    }
    throw name.at()
        .invalid(
            "The bind parameter @"
                + name.text()
                + " must be a name, as a string, not "
                + Excerpt.of(value));
  }

  String label(Term.Reference collection) {
    return collection.isParameter() ? nameParameter(collection.name()) : collection.name().text();
  }
}
