package io.tendrilgraph.process.language.typeql.syntax;

import io.tendrilgraph.process.function.Statistic;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.grammar.TypeqlBaseVisitor;
import io.tendrilgraph.process.language.typeql.grammar.TypeqlParser;
import io.tendrilgraph.process.language.typeql.syntax.Clause.Verb;
import io.tendrilgraph.process.language.typeql.syntax.Term.Var;
import io.tendrilgraph.process.language.typeql.value.Reducer;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.process.value.Ordering;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.antlr.v4.runtime.misc.Interval;

/** Reads stages, and the endings of functions. */
final class ClauseReader extends TypeqlBaseVisitor<Clause> {
  static final ClauseReader INSTANCE = new ClauseReader();

  private ClauseReader() {}

  /** The stages of a function or a subquery, in a list that can be added to. */
  List<Clause> readOnly(List<TypeqlParser.StageContext> trees) {
    List<Clause> clauses = new ArrayList<>();
    for (TypeqlParser.StageContext tree : trees) {
      if (tree instanceof TypeqlParser.WriteContext || tree instanceof TypeqlParser.DeleteContext) {
        throw Position.of(tree).syntaxError("a function or a subquery cannot write");
      }
      clauses.add(visit(tree));
    }
    return clauses;
  }

  Body body(List<TypeqlParser.StageContext> stages, TypeqlParser.EndingContext tree) {
    List<Clause> clauses = readOnly(stages);
    Position at = Position.of(tree);
    if (tree instanceof TypeqlParser.ReturnStreamContext stream) {
      return new Body(clauses, Body.Ending.STREAM, variables(stream.variables()), at);
    }
    if (tree instanceof TypeqlParser.ReturnRowContext row) {
      Body.Ending ending =
          row.which.getText().equals("first") ? Body.Ending.FIRST : Body.Ending.LAST;
      return new Body(clauses, ending, variables(row.variables()), at);
    }
    if (!(tree instanceof TypeqlParser.ReturnReducedContext reduced)) {
      return new Body(clauses, Body.Ending.CHECK, List.of(), at);
    }
    List<Clause.Total> totals =
        reduced.reducer().stream()
            .map(each -> total(Var.anonymous(Position.of(each)), each))
            .toList();
    clauses.add(new Clause.Reducing(totals, List.of()));
    return new Body(
        clauses, Body.Ending.REDUCED, totals.stream().map(Clause.Total::result).toList(), at);
  }

  @Override
  public Clause visitMatch(TypeqlParser.MatchContext tree) {
    return new Clause.Matching(new StatementReader(Verb.MATCH).pattern(tree.statement()));
  }

  @Override
  public Clause visitWrite(TypeqlParser.WriteContext tree) {
    Verb verb = Verb.valueOf(tree.verb.getText().toUpperCase(Locale.ROOT));
    return new Clause.Writing(
        verb, new StatementReader(verb).pattern(tree.statement()), Set.of(), Position.of(tree));
  }

  @Override
  public Clause visitDelete(TypeqlParser.DeleteContext tree) {
    Set<String> cascade = new LinkedHashSet<>();
    if (tree.cascade() != null) {
      tree.cascade().label().forEach(label -> cascade.add(label.getText()));
    }
    return new Clause.Writing(
        Verb.DELETE,
        new StatementReader(Verb.DELETE).pattern(tree.statement()),
        cascade,
        Position.of(tree));
  }

  @Override
  public Clause visitSelect(TypeqlParser.SelectContext tree) {
    return new Clause.Select(variables(tree.variables()));
  }

  @Override
  public Clause visitDistinct(TypeqlParser.DistinctContext tree) {
    return new Clause.Distinct();
  }

  @Override
  public Clause visitRequire(TypeqlParser.RequireContext tree) {
    return new Clause.Require(variables(tree.variables()));
  }

  @Override
  public Clause visitSort(TypeqlParser.SortContext tree) {
    List<Clause.SortKey> keys = new ArrayList<>();
    for (TypeqlParser.SortKeyContext key : tree.sortKey()) {
      boolean descends = key.direction != null && key.direction.getText().equals("desc");
      keys.add(
          new Clause.SortKey(
              TermReader.variable(key.VARIABLE()),
              descends ? Ordering.DESCENDING : Ordering.ASCENDING));
    }
    return new Clause.Sorting(keys);
  }

  @Override
  public Clause visitWindow(TypeqlParser.WindowContext tree) {
    Term count = TermReader.INSTANCE.visit(tree.expression());
    if (count instanceof Term.Literal literal
        && !(literal.value() instanceof Long whole && whole >= 0)) {
      throw count
          .at()
          .syntaxError(tree.verb.getText() + " takes a value of type integer, 0 or more");
    }
    return new Clause.Window(tree.verb.getText().equals("limit"), count);
  }

  @Override
  public Clause visitAssertion(TypeqlParser.AssertionContext tree) {
    Interval written =
        Interval.of(
            tree.expression(0).getStart().getStartIndex(),
            tree.expression(1).getStop().getStopIndex());
    return new Clause.Assertion(
        TermReader.INSTANCE.comparing(tree.expression(), tree.comparator()),
        Excerpt.shorten(tree.getStart().getInputStream().getText(written)));
  }

  @Override
  public Clause visitReduce(TypeqlParser.ReduceContext tree) {
    return reducing(tree.reduction());
  }

  static Clause.Reducing reducing(TypeqlParser.ReductionContext tree) {
    List<Clause.Total> totals = new ArrayList<>();
    for (TypeqlParser.TotalContext total : tree.total()) {
      Var result =
          total.target() == null
              ? new Var(total.reducer().NAME().getText(), Position.of(total))
              : TermReader.variable(total.target().VARIABLE());
      totals.add(total(result, total.reducer()));
    }
    return new Clause.Reducing(
        totals, tree.variables() == null ? List.of() : variables(tree.variables()));
  }

  private static Clause.Total total(Var result, TypeqlParser.ReducerContext tree) {
    Position at = Position.of(tree);
    String name = tree.NAME().getText();
    Statistic kind = Reducer.named(name);
    if (kind == null) {
      throw at.syntaxError(
          "unknown function "
              + Excerpt.of(name)
              + "; the reducers are count, sum, min, max, mean, median, std and list");
    }
    if (tree.VARIABLE() == null && kind != Statistic.COUNT) {
      throw at.syntaxError(name + " needs a variable as its argument");
    }
    return new Clause.Total(
        result,
        new Reducer(kind, at),
        tree.VARIABLE() == null ? null : TermReader.variable(tree.VARIABLE()));
  }

  private static List<Var> variables(TypeqlParser.VariablesContext tree) {
    return tree.VARIABLE().stream().map(TermReader::variable).toList();
  }
}
