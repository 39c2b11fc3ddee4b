package io.tendrilgraph.process.language.typeql.translate;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.error.Spelling;
import io.tendrilgraph.process.function.BuiltinCall;
import io.tendrilgraph.process.function.Signature;
import io.tendrilgraph.process.function.Statistic;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.runtime.call.Call;
import io.tendrilgraph.process.language.typeql.runtime.call.Routine;
import io.tendrilgraph.process.language.typeql.runtime.expr.Tuple;
import io.tendrilgraph.process.language.typeql.syntax.Clause;
import io.tendrilgraph.process.language.typeql.syntax.Term;
import io.tendrilgraph.process.language.typeql.syntax.Term.Var;
import io.tendrilgraph.process.language.typeql.value.Reducer;
import io.tendrilgraph.process.language.typeql.value.TypeqlCall;
import io.tendrilgraph.process.language.typeql.value.TypeqlFunctions;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.expr.Budgeted;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.pattern.Operand;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Subqueries;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Translates one expression. */
final class Expressions {
  private final Names names;
  private final List<PatternVariable> reads = new ArrayList<>();

  /** Where reducers go, in an assertion about a whole stream. */
  private final @Nullable Function<Clause.Total, Expr> reducers;

  private boolean fallible;

  private Expressions(Names names, @Nullable Function<Clause.Total, Expr> reducers) {
    this.names = names;
    this.reducers = reducers;
  }

  static Operand operand(Term term, Names names) {
    if (term instanceof Var mention) {
      return Operand.of(names.get(mention));
    }
    Expressions translator = new Expressions(names, null);
    return translator.finish(translator.translate(term));
  }

  /** An expression in which {@code reducers} gives the result of each reducer. */
  static Expr reducing(Term term, Names names, Function<Clause.Total, Expr> reducers) {
    return new Expressions(names, reducers).translate(term);
  }

  /** The tuple of a call's arguments. */
  static Operand arguments(Term.Invocation call, Routine callee, Names names) {
    Expressions translator = new Expressions(names, null);
    return translator.finish(translator.argumentsOf(call, callee));
  }

  /** The pipeline's own function that a term calls, if it does. */
  static @Nullable Routine callee(Term term, Names names) {
    return term instanceof Term.Invocation call ? names.unit.functions.get(call.name()) : null;
  }

  static boolean hasReducer(Term term, Names names) {
    List<Term> inner =
        term instanceof Term.Operation operation
            ? operation.operands()
            : term instanceof Term.Invocation call ? call.arguments() : List.of();
    return asTotal(term, names) != null || inner.stream().anyMatch(each -> hasReducer(each, names));
  }

  private static Clause.@Nullable Total asTotal(Term term, Names names) {
    if (!(term instanceof Term.Invocation call) || callee(call, names) != null) {
      return null;
    }
    Statistic kind = Reducer.named(call.name());
    Var input =
        call.arguments().size() == 1 && call.arguments().get(0) instanceof Var only ? only : null;
    return kind != null
            && (input != null || (kind == Statistic.COUNT && call.arguments().isEmpty()))
        ? new Clause.Total(Var.anonymous(call.at()), new Reducer(kind, call.at()), input)
        : null;
  }

  /** The error for a call whose tuples have the wrong number of values for where it stands. */
  static QueryException wrongWidth(String name, int returned, int wanted, Position at) {
    return at.invalid(
        "Wrong number of arguments or results: "
            + name
            + " returns "
            + returned
            + " at a time, not "
            + wanted);
  }

  static QueryException needsIn(Term.Invocation call) {
    return call.at()
        .invalid(
            "Wrong type or number of arguments or results: "
                + call.name()
                + " returns a stream, which needs let ... in, or square brackets in fetch");
  }

  private Operand finish(Expr expr) {
    return new Operand(expr, reads, null, fallible);
  }

  private Expr translate(Term term) {
    if (term instanceof Term.Literal literal) {
      return new Constant(literal.value());
    }
    if (term instanceof Var mention) {
      Variable variable = names.get(mention);
      reads.add(variable);
      return variable.read();
    }
    if (term instanceof Term.Operation operation) {
      return calculate(operation.builtin(), operation.operands(), operation.at());
    }
    Term.Invocation call = (Term.Invocation) term;
    Clause.Total total = reducers == null ? null : asTotal(call, names);
    if (reducers != null && total != null) {
      return reducers.apply(total);
    }
    Routine callee = callee(call, names);
    return callee == null
        ? calculate(builtin(call), call.arguments(), call.at())
        : resultOf(call, callee);
  }

  private Expr calculate(Signature builtin, List<Term> operands, Position at) {
    fallible |= builtin.builtin().canFail();
    Expr result = new FunctionCall(new BuiltinCall(builtin, new TypeqlCall(at)), all(operands));
    return builtin.equals(TypeqlFunctions.LIST) ? new Budgeted(result) : result;
  }

  private Signature builtin(Term.Invocation call) {
    Signature builtin = TypeqlFunctions.FUNCTIONS.find(call.name());
    if (builtin != null) {
      checkArity(call, builtin.minArguments());
      return builtin;
    }
    if (call.name().equals("iid") || call.name().equals("label")) {
      throw call.at().unsupported(call.name() + "()");
    }
    Set<String> known = new TreeSet<>(names.unit.functions.keySet());
    known.addAll(TypeqlFunctions.FUNCTIONS.names());
    String hint =
        Reducer.named(call.name()) == null
            ? Spelling.hint(call.name(), known)
            : " A reducer takes one variable, and belongs in reduce, return or assert.";
    throw QueryException.invalid(
        "Unknown function " + call.name() + " (" + call.at() + ")." + hint);
  }

  private Expr resultOf(Term.Invocation call, Routine callee) {
    Tuple.Of arguments = argumentsOf(call, callee);
    if (callee.streams()) {
      throw needsIn(call);
    }
    if (callee.width() != 1) {
      throw wrongWidth(call.name(), callee.width(), 1, call.at());
    }
    Slot result = names.unit.translation.slot("result");
    return Subqueries.first(
        Plan.of(
            new Call(callee, arguments, List.of(result), names.function, /* tail= */ false),
            new Project(new SlotRef(result))));
  }

  private Tuple.Of argumentsOf(Term.Invocation call, Routine callee) {
    checkArity(call, callee.arity());
    fallible = true;
    if (names.function != null) {
      names.unit.calls.add(names.function, callee, call.at());
    }
    return new Tuple.Of(all(call.arguments()));
  }

  private static void checkArity(Term.Invocation call, int arity) {
    if (call.arguments().size() != arity) {
      throw call.at()
          .invalid(
              call.name()
                  + " takes "
                  + arity
                  + (arity == 1 ? " argument" : " arguments")
                  + ", not "
                  + call.arguments().size());
    }
  }

  private List<Expr> all(List<Term> terms) {
    List<Expr> exprs = new ArrayList<>(terms.size());
    terms.forEach(term -> exprs.add(translate(term)));
    return exprs;
  }
}
