package io.tendrilgraph.process.language.typeql.translate;

import io.tendrilgraph.process.function.Statistic;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.runtime.call.Routine;
import io.tendrilgraph.process.language.typeql.runtime.expr.Sortable;
import io.tendrilgraph.process.language.typeql.runtime.expr.Tuple;
import io.tendrilgraph.process.language.typeql.runtime.pattern.TailCalls;
import io.tendrilgraph.process.language.typeql.runtime.pattern.TypeqlMatchRules;
import io.tendrilgraph.process.language.typeql.syntax.Body;
import io.tendrilgraph.process.language.typeql.syntax.Clause;
import io.tendrilgraph.process.language.typeql.syntax.Query;
import io.tendrilgraph.process.language.typeql.syntax.Statement;
import io.tendrilgraph.process.language.typeql.syntax.Term;
import io.tendrilgraph.process.language.typeql.syntax.Term.Var;
import io.tendrilgraph.process.language.typeql.value.Conversion;
import io.tendrilgraph.process.language.typeql.value.Things;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Failure;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.IsTrue;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.pattern.Match;
import io.tendrilgraph.process.plan.stage.AnyRow;
import io.tendrilgraph.process.plan.stage.ComputedRange;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Group;
import io.tendrilgraph.process.plan.stage.LastRow;
import io.tendrilgraph.process.plan.stage.Materialize;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.SideEffect;
import io.tendrilgraph.process.plan.stage.Sort;
import io.tendrilgraph.process.value.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Translates the stages of a pipeline, a function or a subquery. */
final class Stages {
  private final List<Stage> stages = new ArrayList<>();
  private final int firstCall;
  private Names names;

  /** The last {@code match}, if only {@code select} and {@code distinct} have come since. */
  private @Nullable Match lastMatch;

  /** Whether a stage so far writes or asserts, and so must run even if no row is wanted. */
  private boolean hasEffects;

  Stages(Names names) {
    this.names = names;
    firstCall = names.unit.calls.mark();
  }

  static void define(Query.Definition function, Unit unit) {
    Routine routine = Objects.requireNonNull(unit.functions.get(function.name()));
    Names names = Names.ofFunction(unit, routine, function.arguments());
    List<Slot> arguments = names.get(function.arguments()).stream().map(Variable::slot).toList();
    Body body = function.body();
    Stages stages = new Stages(names);
    stages.add(new Project(new Tuple.Of(stages.results(body))));
    List<Variable> returned = stages.names.get(body.returned());
    Match last = stages.lastMatch;
    if (last != null) {
      stages.stages.set(
          stages.stages.lastIndexOf(last),
          Patterns.match(TailCalls.mark(last.pattern(), returned)));
    }
    routine.define(
        new Routine.Code(
            arguments,
            stages.build(),
            body.clauses().stream().anyMatch(Clause.Sorting.class::isInstance),
            returned.stream().anyMatch(Variable::isOptional)));
  }

  Names names() {
    return names;
  }

  Plan build() {
    return new Plan(stages);
  }

  void add(Stage stage) {
    stages.add(stage);
  }

  /** Adds a body, and gives the expressions for what it returns of each row that is then left. */
  List<Expr> results(Body body) {
    addAll(body.clauses());
    List<Expr> returned = names.get(body.returned()).stream().map(Variable::read).toList();
    return switch (body.ending()) {
      case STREAM -> returned;
      case FIRST -> {
        add(new Range(0, 1));
        yield returned;
      }
      case LAST -> {
        add(LastRow.INSTANCE);
        yield returned;
      }
      case CHECK -> {
        add(AnyRow.INSTANCE);
        yield List.of(Current.INSTANCE);
      }
      case REDUCED ->
          returned.size() > 1
              ? returned
              : List.of(Conversion.of(returned.get(0), Conversion.To.UNLESS_EMPTY, body.at()));
    };
  }

  void addAll(List<Clause> clauses) {
    for (Clause clause : clauses) {
      lastMatch =
          clause instanceof Clause.Select || clause instanceof Clause.Distinct ? lastMatch : null;
      add(clause);
    }
  }

  private void add(Clause clause) {
    if (clause instanceof Clause.Matching matching) {
      lastMatch = Patterns.match(Patterns.translate(matching.pattern(), names));
      add(lastMatch);
    } else if (clause instanceof Clause.Writing writing) {
      stages.addAll(Writes.translate(writing, names));
      hasEffects = true;
    } else if (clause instanceof Clause.Select select) {
      names = names.only(names.get(select.variables()));
    } else if (clause instanceof Clause.Distinct) {
      add(new Dedup(TypeqlMatchRules.INSTANCE.answerKey(List.copyOf(names.named()))));
    } else if (clause instanceof Clause.Require require) {
      add(new Filter(Variable.allPresent(names.get(require.variables()))));
    } else if (clause instanceof Clause.Sorting sorting) {
      sort(sorting.keys());
    } else if (clause instanceof Clause.Window window) {
      window(window);
    } else if (clause instanceof Clause.Assertion assertion) {
      check(assertion);
    } else {
      reduce((Clause.Reducing) clause);
    }
  }

  private void sort(List<Clause.SortKey> keys) {
    List<Sortable.Key> checked = new ArrayList<>();
    List<Expr> exprs = new ArrayList<>();
    List<Comparator<@Nullable Object>> orders = new ArrayList<>();
    for (Clause.SortKey key : keys) {
      Expr value = names.get(key.variable()).read();
      checked.add(new Sortable.Key(value, key.variable().at()));
      exprs.add(new FunctionCall(Things.Unwrapping.VALUE_OR_NULL, value));
      orders.add(new Sortable.MissingLast(key.order()));
    }
    add(new Sortable(checked));
    add(new Sort(exprs, orders, /* merges= */ false));
  }

  private void window(Clause.Window window) {
    Expr count = Expressions.operand(window.count(), names.constants()).expr();
    names.unit.calls.bar(firstCall, window.limits() ? "limit" : "offset");
    if (count instanceof Constant constant
        && constant.constant() instanceof Number number
        && Numbers.widen(number) instanceof Long rows
        && rows >= (hasEffects ? 1 : 0)) {
      add(window.limits() ? new Range(0, rows) : new Range(rows, Range.UNLIMITED));
    } else {
      Expr rows =
          Conversion.of(
              count,
              window.limits() ? Conversion.To.LIMIT : Conversion.To.OFFSET,
              window.count().at());
      add(
          window.limits()
              ? new ComputedRange(new Constant(0L), rows, /* readsFirst= */ true)
              : new ComputedRange(rows, new Constant(Range.UNLIMITED), /* readsFirst= */ true));
    }
  }

  private void check(Clause.Assertion assertion) {
    Statement.Comparing condition = assertion.condition();
    hasEffects = true;
    if (!Expressions.hasReducer(condition.left(), names)
        && !Expressions.hasReducer(condition.right(), names)) {
      add(insisting(assertion, term -> Expressions.operand(term, names).expr()));
      add(Materialize.INSTANCE);
      return;
    }
    List<Group.Total> totals = new ArrayList<>();
    Function<Clause.Total, Expr> reducers =
        total -> {
          Variable result = names.unit.variable(total.result());
          totals.add(total(total, result));
          return result.read();
        };
    Stage test =
        insisting(assertion, term -> Expressions.reducing(term, names.constants(), reducers));
    names.unit.calls.bar(firstCall, "an assert that reduces");
    add(new SideEffect(Plan.of(new Group(List.of(), totals), test)));
  }

  private static Stage insisting(Clause.Assertion assertion, Function<Term, Expr> translator) {
    Statement.Comparing condition = assertion.condition();
    Position at = condition.left().at();
    Condition holds =
        condition
            .comparison()
            .between(translator.apply(condition.left()), translator.apply(condition.right()), at);
    Expr failure = new Failure("Failed to assert " + assertion.text() + " (" + at + ").");
    return new Filter(Junction.anyOf(List.of(holds, new IsTrue(failure))));
  }

  private void reduce(Clause.Reducing reducing) {
    names.unit.calls.bar(firstCall, "reduce");
    List<Variable> groups = names.get(reducing.groups());
    Names after = names.only(groups);
    List<Group.Total> totals = new ArrayList<>();
    for (Clause.Total total : reducing.totals()) {
      Variable result = after.declare(total.result());
      result.makeOptional();
      totals.add(total(total, result));
    }
    add(
        new Group(
            groups.stream().map(each -> new Group.Key(each.slot(), each.read())).toList(), totals));
    names = after;
  }

  private Group.Total total(Clause.Total total, Variable result) {
    Var mention = total.input();
    Variable input = mention == null ? null : names.get(mention);
    boolean countsRows =
        total.reducer().statistic() == Statistic.COUNT && (input == null || !input.isOptional());
    return input == null || countsRows
        ? Group.Total.count(result.slot())
        : new Group.Total(result.slot(), total.reducer(), input.read());
  }
}
