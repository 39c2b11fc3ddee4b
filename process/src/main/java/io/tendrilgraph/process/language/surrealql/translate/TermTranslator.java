package io.tendrilgraph.process.language.surrealql.translate;

import io.tendrilgraph.process.function.Signature;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.surrealql.runtime.Formula;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.ClosurePart;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.Idiom;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.MethodPart;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.Part;
import io.tendrilgraph.process.language.surrealql.syntax.PathPart;
import io.tendrilgraph.process.language.surrealql.syntax.Term;
import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.Infix;
import io.tendrilgraph.process.language.surrealql.value.Interval;
import io.tendrilgraph.process.language.surrealql.value.RecordFunction;
import io.tendrilgraph.process.language.surrealql.value.SurrealqlCall;
import io.tendrilgraph.process.language.surrealql.value.SurrealqlFunctions;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.expr.Budgeted;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.ListOf;
import io.tendrilgraph.process.plan.expr.MapOf;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.expr.Truth;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.process.value.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Translates expressions. */
final class TermTranslator {
  private final Translator translator;

  TermTranslator(Translator translator) {
    this.translator = translator;
  }

  List<Expr> all(List<Term> terms, NameScope setting) {
    List<Expr> exprs = new ArrayList<>(terms.size());
    for (Term term : terms) {
      exprs.add(terms.size() == 1 ? of(term, setting) : held(term, setting));
    }
    return exprs;
  }

  /**
   * Translates a term whose result is held while others are computed, and so is charged to the
   * budget.
   */
  Expr held(Term term, NameScope setting) {
    return term instanceof Term.Literal
        ? of(term, setting)
        : new Budgeted(of(term, setting), /* always= */ true);
  }

  Expr of(Term term, NameScope setting) {
    if (term instanceof Term.Literal literal) {
      return new Constant(literal.value());
    }
    if (term instanceof Term.Path path) {
      return translator.lasting(translator.paths.of(path, setting));
    }
    if (term instanceof Term.Param parameter) {
      return parameter(parameter.name(), setting);
    }
    if (term instanceof Term.Binary binary) {
      Expr left =
          binary.right() instanceof Term.Literal
              ? of(binary.left(), setting)
              : held(binary.left(), setting);
      return Infix.call(left, binary.operator(), of(binary.right(), setting), binary.at());
    }
    if (term instanceof Term.Grouped grouped) {
      return of(grouped.inner(), setting);
    }
    if (term instanceof Term.Inner inner) {
      Slot outer = translator.translation.slot("parent");
      Expr result = translator.of(inner.statement(), setting.inside(setting.heldIn(outer)));
      return translator.lasting(setting.holding(outer, result));
    }
    if (term instanceof Term.Here here) {
      return here == Term.Here.ROW
          ? setting.readRow()
          : translator.lasting(
              new Formula("id", (records, values) -> Data.recordOf(values[0]), setting.readRow()));
    }
    return term instanceof Term.Invocation call ? call(call, setting) : constructed(term, setting);
  }

  private Expr constructed(Term term, NameScope setting) {
    if (term instanceof Term.ArrayOf array) {
      return new ListOf(all(array.items(), setting));
    }
    if (term instanceof Term.ObjectOf object) {
      return new MapOf(object.keys(), all(object.values(), setting), MapOf.WhenMissing.OMIT_KEY);
    }
    if (term instanceof Term.Negation negation) {
      return new Truth(new Not(Data.truthy(of(negation.operand(), setting))));
    }
    if (term instanceof Term.Bounds bounds) {
      boolean inclusive = bounds.inclusive();
      return new Formula(
          inclusive ? "through" : "upTo",
          (records, values) -> new Interval((Long) values[0], (Long) values[1], inclusive),
          bound(bounds.from(), bounds.at(), setting),
          bound(bounds.to(), bounds.at(), setting));
    }
    throw ((Term.Closure) term)
        .at()
        .invalid("Incorrect arguments: only map, filter, find, any and all take a closure");
  }

  private Expr bound(@Nullable Term bound, Position at, NameScope setting) {
    return bound == null
        ? new Constant(null)
        : new Formula(
            "whole",
            (records, values) -> {
              Long whole = Numbers.whole(values[0]);
              if (whole == null) {
                throw at.unsupported(
                    "A range with "
                        + records.show(values[0])
                        + ", which is no integer, as a bound");
              }
              return whole;
            },
            of(bound, setting));
  }

  /** The scope whose row a parameter names, if it is {@code $this} or {@code $parent}. */
  static @Nullable NameScope rowNamed(String name, NameScope setting) {
    return name.equals("this")
        ? setting
        : name.equals("parent")
            ? Objects.requireNonNullElse(setting.parent(), NameScope.TOP)
            : null;
  }

  private Expr parameter(String name, NameScope setting) {
    NameScope owner = rowNamed(name, setting);
    if (owner != null && owner.row() != null) {
      return translator.lasting(
          owner.isLoaded() ? RecordFunction.LOAD.of(owner.readRow()) : owner.readRow());
    }
    Expr variable = setting.variable(name);
    if (variable != null) {
      return translator.lasting(variable);
    }
    Map<String, ?> parameters = translator.translation.parameters();
    return parameters.containsKey(name)
        ? new Constant(Data.of(parameters.get(name)))
        : NameScope.NONE;
  }

  private Expr call(Term.Invocation call, NameScope setting) {
    String name = call.name();
    Position at = call.at();
    List<Term> arguments = call.arguments();
    ClosurePart.Use use =
        name.startsWith("array::")
            ? ClosurePart.Use.named(name.substring("array::".length()))
            : null;
    if (use != null) {
      Part part =
          closure(
              use,
              arguments.subList(Math.min(1, arguments.size()), arguments.size()),
              false,
              at,
              setting);
      return new Idiom(of(arguments.get(0), setting), List.of(part));
    }
    Signature function = SurrealqlFunctions.function(name);
    if (function == null) {
      throw at.unsupported("The function " + Excerpt.shorten(name) + "()");
    }
    List<Expr> operands = all(arguments, setting);
    // After a path, a count or a distinct can be done on the stream of its hops.
    if (operands.size() == 1 && operands.get(0) instanceof Idiom) {
      return PathTranslator.continued(
          operands.get(0), List.of(new MethodPart(name, function, List.of(), at)));
    }
    return new FunctionCall(SurrealqlCall.of(function, at), operands);
  }

  Part method(PathPart.Method method, NameScope setting) {
    ClosurePart.Use use = ClosurePart.Use.named(method.name());
    if (use != null) {
      return closure(use, method.arguments(), true, method.at(), setting);
    }
    if (SurrealqlFunctions.method(method.name()).isEmpty()) {
      throw method
          .at()
          .unsupported(
              "There is no such method as " + Excerpt.shorten(method.name()) + "() here: it");
    }
    return new MethodPart(method.name(), null, all(method.arguments(), setting), method.at());
  }

  private Part closure(
      ClosurePart.Use use, List<Term> arguments, boolean asMethod, Position at, NameScope setting) {
    int most = use == ClosurePart.Use.MAP ? 2 : 1;
    if (!(arguments.size() == 1
        && arguments.get(0) instanceof Term.Closure closure
        && closure.names().size() <= most)) {
      throw SurrealqlCall.incorrect(
          "array::" + use, "it takes an array and a closure, |$x| or for map |$x, $i|", at);
    }
    Slot item = translator.translation.slot(closure.names().get(0));
    NameScope inside = setting.with(closure.names().get(0), item);
    Slot index =
        closure.names().size() == 1 ? null : translator.translation.slot(closure.names().get(1));
    inside = index == null ? inside : inside.with(closure.names().get(1), index);
    return new ClosurePart(use, item, index, of(closure.body(), inside), asMethod, at);
  }
}
