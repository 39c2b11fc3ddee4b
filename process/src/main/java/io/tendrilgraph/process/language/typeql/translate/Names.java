package io.tendrilgraph.process.language.typeql.translate;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.language.typeql.runtime.call.Routine;
import io.tendrilgraph.process.language.typeql.syntax.Term.Var;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables in scope. Outside functions, a request's parameters always are. */
final class Names {
  final Unit unit;

  /** The function whose body this is in, if any. */
  final @Nullable Routine function;

  private final List<Variable> arguments;
  private final Map<String, Variable> variables = new LinkedHashMap<>();

  private Names(Unit unit, @Nullable Routine function, List<Variable> arguments) {
    this.unit = unit;
    this.function = function;
    this.arguments = arguments;
  }

  static Names ofPipeline(Unit unit) {
    return new Names(unit, null, List.of());
  }

  static Names ofFunction(Unit unit, Routine function, List<Var> arguments) {
    Names names = new Names(unit, function, new ArrayList<>());
    arguments.forEach(argument -> names.arguments.add(names.declare(argument)));
    return names;
  }

  static QueryException alreadyBound(Var mention) {
    return mention.at().invalid(mention + " is already bound");
  }

  Names copy() {
    Names copy = only(List.of());
    copy.variables.putAll(variables);
    return copy;
  }

  Names only(List<Variable> kept) {
    Names fewer = new Names(unit, function, arguments);
    kept.forEach(fewer::add);
    return fewer;
  }

  /** What is the same for the whole stream. */
  Names constants() {
    return only(arguments);
  }

  @Nullable Variable find(Var mention) {
    Variable known = variables.get(mention.name());
    return known != null || function != null ? known : unit.parameter(mention);
  }

  Variable get(Var mention) {
    Variable known = find(mention);
    if (known == null) {
      throw Variable.unbound(mention);
    }
    return known;
  }

  List<Variable> get(List<Var> mentions) {
    List<Variable> found = new ArrayList<>(mentions.size());
    mentions.forEach(mention -> found.add(get(mention)));
    return found;
  }

  Variable declare(Var mention) {
    if (find(mention) != null) {
      throw alreadyBound(mention);
    }
    Variable variable = unit.variable(mention);
    add(variable);
    return variable;
  }

  void add(Variable variable) {
    variables.put(variable.first().name(), variable);
  }

  void remove(Variable variable) {
    variables.remove(variable.first().name());
  }

  /** The variables that a row shows. */
  List<Variable> named() {
    List<Variable> named = new ArrayList<>(variables.values());
    named.removeIf(variable -> !variable.isNamed());
    return named;
  }
}
