package io.tendrilgraph.process.language.c8ql.translate;

import io.tendrilgraph.process.function.BuiltinCall;
import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.c8ql.runtime.Attribute;
import io.tendrilgraph.process.language.c8ql.syntax.Name;
import io.tendrilgraph.process.language.c8ql.syntax.Term;
import io.tendrilgraph.process.language.c8ql.value.C8qlCall;
import io.tendrilgraph.process.language.c8ql.value.C8qlFunctions;
import io.tendrilgraph.process.language.c8ql.value.Casts;
import io.tendrilgraph.process.language.c8ql.value.Documents;
import io.tendrilgraph.process.language.c8ql.value.StatementFunction;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.expr.Budgeted;
import io.tendrilgraph.process.plan.expr.Case;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.EachItem;
import io.tendrilgraph.process.plan.expr.Find;
import io.tendrilgraph.process.plan.expr.FirstNotNull;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.IsTrue;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.ListOf;
import io.tendrilgraph.process.plan.expr.MapOf;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.expr.ShortCircuit;
import io.tendrilgraph.process.plan.expr.Truth;
import io.tendrilgraph.process.plan.expr.Truthy;
import io.tendrilgraph.process.plan.stage.Seek;
import io.tendrilgraph.process.value.Excerpt;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Translates terms into expressions for a scope's next stage. None of them gives {@link
 * Expr#NOTHING}.
 */
final class TermTranslator {

  private static final String CURRENT = "CURRENT";

  private final QueryScope level;

  TermTranslator(QueryScope level) {
    this.level = level;
  }

  Expr expr(Term term) {
    if (term instanceof Term.Reference reference) {
      return variable(reference);
    }
    if (term instanceof Term.Access access) {
      return access(access);
    }
    if (term instanceof Term.Literal literal) {
      return new Constant(literal.value());
    }
    if (term instanceof Term.Parameter parameter) {
      return new Constant(level.parameter(parameter.name()));
    }
    if (term instanceof Term.Comparing || term instanceof Term.Negation) {
      return new Truth(condition(term));
    }
    if (term instanceof Term.Operator operator) {
      return new FunctionCall(
          new BuiltinCall(
              operator.operator(),
              new C8qlCall(level.warnings, operator.at(), /* castsToNumbers= */ true)),
          List.of(expr(operator.left()), expr(operator.right())));
    }
    if (term instanceof Term.Logic logic) {
      return logic(logic);
    }
    if (term instanceof Term.Choice choice) {
      return new Case(
          List.of(condition(choice.test())),
          List.of(expr(choice.then())),
          expr(choice.otherwise()));
    }
    if (term instanceof Term.Call call) {
      return call(call);
    }
    if (term instanceof Term.Expansion expansion) {
      return expansion(expansion);
    }
    if (term instanceof Term.ArrayOf array) {
      return new Budgeted(new ListOf(exprs(array.items())));
    }
    if (term instanceof Term.ObjectOf object) {
      return new Budgeted(object(object));
    }
    return Translator.all(((Term.Subquery) term).query(), level);
  }

  List<Expr> exprs(List<Term> terms) {
    List<Expr> exprs = new ArrayList<>(terms.size());
    terms.forEach(term -> exprs.add(expr(term)));
    return exprs;
  }

  /** Holds when the term is truthy. */
  Condition condition(Term term) {
    if (term instanceof Term.Comparing comparing) {
      return new IsTrue(
          new FunctionCall(
              comparing.test(), List.of(expr(comparing.left()), expr(comparing.right()))));
    }
    if (term instanceof Term.Negation negation) {
      return new Not(condition(negation.operand()));
    }
    if (term instanceof Term.Logic logic) {
      List<Condition> both = List.of(condition(logic.left()), condition(logic.right()));
      return logic.isAnd() ? Junction.allOf(both) : Junction.anyOf(both);
    }
    return new Truthy(expr(term), Casts::isTrue);
  }

  /** Whether the term is sure to give a vertex or an edge. */
  boolean isElement(Term term) {
    return variableOf(term) instanceof Variable.Held held && held.isElement();
  }

  /** A number that must be known before the query runs. */
  long wholeNumber(Term term, String what, Position at) {
    if (!(expr(term) instanceof Constant given)) {
      throw at.invalid(what + " must be a number that is written out, or a bind parameter");
    }
    if (given.constant() instanceof Number number
        && number.doubleValue() >= 0
        && number.doubleValue() == Math.rint(number.doubleValue())) {
      return number instanceof Long whole ? whole : (long) number.doubleValue();
    }
    throw at.invalid(
        what + " must be a whole number that is not negative, not " + Excerpt.of(given.constant()));
  }

  static Expr index(Expr target, Expr key) {
    return key instanceof Constant constant && constant.constant() instanceof String name
        ? new Attribute(target, name)
        : new FunctionCall(Documents.INDEX, List.of(target, key));
  }

  private @Nullable Variable variableOf(Term term) {
    return term instanceof Term.Reference reference && !reference.isParameter()
        ? level.find(reference.name().text())
        : null;
  }

  private Expr variable(Term.Reference reference) {
    Name name = reference.name();
    if (reference.isParameter()) {
      throw name.at().syntaxError("the collection @" + name.text() + " cannot stand for a value");
    }
    Variable variable = level.require(name);
    if (variable instanceof Variable.Held held) {
      return level.pipeline.read(held.slot());
    }
    if (variable instanceof Variable.LastEdge edge) {
      return ShortCircuit.orNull(edge.route().edge());
    }
    if (variable instanceof Variable.WholePath path) {
      return new MapOf(
          List.of("vertices", "edges"),
          List.of(path.route().vertices(), path.route().edges()),
          MapOf.WhenMissing.GIVE_NULL);
    }
    return ((Variable.Fixed) variable).constant();
  }

  /** Reads no more of a route than is asked for. */
  private Expr access(Term.Access access) {
    Variable variable = variableOf(access.target());
    if (variable instanceof Variable.LastEdge edge && access.name() != null) {
      return new Attribute(edge.route().edge(), access.name());
    }
    if (variable instanceof Variable.WholePath path && "vertices".equals(access.name())) {
      return path.route().vertices();
    }
    if (variable instanceof Variable.WholePath path && "edges".equals(access.name())) {
      return path.route().edges();
    }
    return index(expr(access.target()), expr(access.key()));
  }

  /** Gives one of the operands. */
  private Expr logic(Term.Logic logic) {
    boolean isAnd = logic.isAnd();
    return new ShortCircuit(
        expr(logic.left()),
        left -> Casts.isTrue(left) != isAnd,
        expr(logic.right()),
        isAnd ? "and" : "or");
  }

  private Expr call(Term.Call call) {
    List<Term> arguments = call.arguments();
    Term first = arguments.get(0);
    if (call.function().equals(C8qlFunctions.LENGTH)
        || call.function().equals(C8qlFunctions.COUNT)) {
      if (first instanceof Term.Subquery subquery) {
        return Translator.count(subquery.query(), level);
      }
      if (first instanceof Term.Access access
          && variableOf(access.target()) instanceof Variable.WholePath path
          && "edges".equals(access.name())) {
        return path.route().depth();
      }
    }
    ScalarFunction operation =
        new BuiltinCall(
            call.function(), new C8qlCall(level.warnings, call.at(), /* castsToNumbers= */ false));
    if (call.function().equals(C8qlFunctions.IS_SAME_COLLECTION)
        && first instanceof Term.Reference collection
        && variableOf(first) == null) {
      return new FunctionCall(
          operation, List.of(new Constant(level.label(collection)), expr(arguments.get(1))));
    }
    Expr result = new FunctionCall(operation, exprs(arguments));
    if (call.function().equals(C8qlFunctions.MERGE)) {
      return new Budgeted(result);
    }
    return call.function().equals(C8qlFunctions.DOCUMENT)
        ? ShortCircuit.orNull(new Find(Seek.BOTH_KINDS, result))
        : result;
  }

  private Expr expansion(Term.Expansion expansion) {
    Expr array = expr(expansion.target());
    QueryScope inner = level.inner(level.pipeline);
    Slot member = inner.shadow(CURRENT, /* isElement= */ false);
    TermTranslator each = new TermTranslator(inner);
    Expr body = each.expr(expansion.item());
    if (expansion.test() != null) {
      body =
          new Case(
              List.of(each.condition(expansion.test())),
              List.of(body),
              new FirstNotNull(List.of()));
    }
    return new FirstNotNull(
        List.of(new EachItem(array, member, null, body), new ListOf(List.of())));
  }

  private Expr object(Term.ObjectOf object) {
    List<Expr> keys = exprs(object.keys());
    List<Expr> values = exprs(object.values());
    List<String> names = new ArrayList<>(keys.size());
    for (Expr key : keys) {
      if (!(key instanceof Constant constant && constant.constant() instanceof String name)) {
        return new FunctionCall(
            StatementFunction.PAIR_UP, List.of(new ListOf(keys), new ListOf(values)));
      }
      names.add(name);
    }
    return new MapOf(names, values, MapOf.WhenMissing.GIVE_NULL);
  }
}
