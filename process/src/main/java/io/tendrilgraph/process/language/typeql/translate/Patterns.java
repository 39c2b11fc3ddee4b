package io.tendrilgraph.process.language.typeql.translate;

import io.tendrilgraph.process.language.typeql.runtime.call.Routine;
import io.tendrilgraph.process.language.typeql.runtime.expr.Owned;
import io.tendrilgraph.process.language.typeql.runtime.pattern.CallConstraint;
import io.tendrilgraph.process.language.typeql.runtime.pattern.ComparisonConstraint;
import io.tendrilgraph.process.language.typeql.runtime.pattern.HasConstraint;
import io.tendrilgraph.process.language.typeql.runtime.pattern.IsConstraint;
import io.tendrilgraph.process.language.typeql.runtime.pattern.IsaConstraint;
import io.tendrilgraph.process.language.typeql.runtime.pattern.LetConstraint;
import io.tendrilgraph.process.language.typeql.runtime.pattern.LinksConstraint;
import io.tendrilgraph.process.language.typeql.runtime.pattern.TypeqlMatchRules;
import io.tendrilgraph.process.language.typeql.syntax.Pattern;
import io.tendrilgraph.process.language.typeql.syntax.Statement;
import io.tendrilgraph.process.language.typeql.syntax.Term;
import io.tendrilgraph.process.language.typeql.syntax.Term.Var;
import io.tendrilgraph.process.language.typeql.value.Comparison;
import io.tendrilgraph.process.language.typeql.value.Conversion;
import io.tendrilgraph.process.language.typeql.value.Things;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.pattern.ComputedConstraint;
import io.tendrilgraph.process.plan.pattern.Conjunction;
import io.tendrilgraph.process.plan.pattern.Constraint;
import io.tendrilgraph.process.plan.pattern.Disjunction;
import io.tendrilgraph.process.plan.pattern.Match;
import io.tendrilgraph.process.plan.pattern.Negation;
import io.tendrilgraph.process.plan.pattern.Operand;
import io.tendrilgraph.process.plan.pattern.OptionalPattern;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the variables of one block of a {@code match} their scopes, and makes its constraints. */
final class Patterns {
  private final Pattern pattern;
  private final Names names;
  private final @Nullable Patterns outer;

  /** The variables that this stage binds, in any of its blocks. */
  private final Set<Variable> own;

  private final Set<String> assigned = new HashSet<>();

  private Patterns(Pattern pattern, Names names, @Nullable Patterns outer) {
    this.pattern = pattern;
    this.names = names;
    this.outer = outer;
    own = outer == null ? new HashSet<>() : outer.own;
  }

  /** Adds the pattern's variables to {@code names}. */
  static Conjunction translate(Pattern pattern, Names names) {
    return new Patterns(pattern, names, null).block();
  }

  /** The stage for a pattern. Fails if some variable can never be bound. */
  static Match match(Conjunction pattern) {
    if (pattern.missingInput() instanceof Variable missing) {
      throw Variable.unbound(missing.first());
    }
    return new Match(pattern, TypeqlMatchRules.INSTANCE);
  }

  private Conjunction block() {
    List<Variable> declared = new ArrayList<>();
    for (Var mention : pattern.binds()) {
      if (names.find(mention) == null) {
        declared.add(names.declare(mention));
      }
    }
    own.addAll(declared);
    List<Constraint> constraints = new ArrayList<>();
    for (Statement statement : pattern.statements()) {
      constraints.add(constraint(statement));
    }
    for (Pattern attempt : pattern.attempts()) {
      Conjunction inner = barred(attempt, "try");
      for (Variable variable : Variable.all(inner.named())) {
        variable.makeOptional();
        names.add(variable);
        declared.add(variable);
      }
      constraints.add(new OptionalPattern(inner, null));
    }
    return new Conjunction(constraints, declared);
  }

  private Conjunction nested(Pattern inner) {
    return new Patterns(inner, names.copy(), this).block();
  }

  /** A block that no recursion may go through. */
  private Conjunction barred(Pattern inner, String keyword) {
    int mark = names.unit.calls.mark();
    Conjunction block = nested(inner);
    names.unit.calls.bar(mark, keyword);
    return block;
  }

  private Constraint constraint(Statement statement) {
    if (statement instanceof Statement.Isa isa) {
      Variable subject = names.get(isa.subject());
      return new IsaConstraint(
          subject, isa.type(), isa.form(), !own.contains(subject) || isAssigned(isa.subject()));
    }
    if (statement instanceof Statement.Has has) {
      return ownership(has);
    }
    if (statement instanceof Statement.Links links) {
      return linking(links);
    }
    if (statement instanceof Statement.Comparing comparing) {
      return new ComparisonConstraint(
          operand(comparing.left()),
          comparing.comparison(),
          operand(comparing.right()),
          comparing.right().at());
    }
    if (statement instanceof Statement.Is is) {
      return new IsConstraint(names.get(is.left()), names.get(is.right()));
    }
    if (statement instanceof Statement.Assignment assignment) {
      return binding(assignment);
    }
    if (statement instanceof Statement.Disjunction or) {
      return new Disjunction(
          or.branches().stream().map(this::nested).toList(), names.get(or.binds()));
    }
    return new Negation(barred(((Statement.Negation) statement).pattern(), "not"));
  }

  private Constraint ownership(Statement.Has has) {
    Variable owner = names.get(has.owner());
    Var mention = has.attribute();
    Variable attribute = mention == null ? null : names.get(mention);
    if (mention == null || attribute == null || !own.contains(attribute)) {
      Comparison comparison = Objects.requireNonNullElse(has.comparison(), Comparison.EQ);
      return HasConstraint.testing(
          owner,
          new Owned(has.key(), has.list()),
          comparison,
          operand(has.value()),
          has.value().at());
    }
    // Whichever statement comes to bind the attribute, it must end up with the same key.
    String type = typeOf(mention);
    String key = type == null ? leastKeyOf(mention) : type;
    Owned owned = new Owned(has.key() == null ? key : has.key(), has.list());
    return type == null || type.equals(owned.key())
        ? HasConstraint.binding(owner, owned, attribute, key, mention.at())
        : HasConstraint.testing(owner, owned, Comparison.EQ, Operand.of(attribute), mention.at());
  }

  private @Nullable String typeOf(Var variable) {
    for (Statement statement : pattern.statements()) {
      if (statement instanceof Statement.Isa isa && isa.subject().name().equals(variable.name())) {
        return isa.type();
      }
    }
    return outer == null ? null : outer.typeOf(variable);
  }

  private @Nullable String leastKeyOf(Var variable) {
    String least = outer == null ? null : outer.leastKeyOf(variable);
    if (least != null) {
      return least;
    }
    for (Statement statement : pattern.statements()) {
      if (statement instanceof Statement.Has has && isNamed(has.attribute(), variable)) {
        String key = has.key();
        least = key != null && (least == null || key.compareTo(least) < 0) ? key : least;
      }
    }
    return least;
  }

  private Constraint linking(Statement.Links links) {
    Variable relation = names.get(links.relation());
    List<LinksConstraint.Role> roles = new ArrayList<>(links.players().size());
    links
        .players()
        .forEach(
            player -> roles.add(new LinksConstraint.Role(player.role(), names.get(player.who()))));
    boolean mayBeEdge = !own.contains(relation);
    for (Patterns block = this; block != null && !mayBeEdge; block = block.outer) {
      mayBeEdge = admitsEdge(block.pattern, links.relation());
    }
    return new LinksConstraint(relation, roles, mayBeEdge);
  }

  /** Whether a pattern says more of a relation than that it has players in roles of its own. */
  private static boolean admitsEdge(Pattern pattern, Var relation) {
    for (Statement statement : pattern.statements()) {
      if ((statement instanceof Statement.Isa isa && isNamed(isa.subject(), relation))
          || (statement instanceof Statement.Has has && isNamed(has.owner(), relation))
          || assigns(statement, relation)
          || (statement instanceof Statement.Links links
              && isNamed(links.relation(), relation)
              && links.players().stream().anyMatch(player -> LinksConstraint.isEnd(player.role())))
          || (statement instanceof Statement.Disjunction or
              && or.branches().stream().allMatch(branch -> admitsEdge(branch, relation)))) {
        return true;
      }
    }
    return false;
  }

  private boolean isAssigned(Var variable) {
    for (Statement statement : pattern.statements()) {
      if (assigns(statement, variable)) {
        return true;
      }
    }
    return outer != null && outer.isAssigned(variable);
  }

  private static boolean assigns(Statement statement, Var variable) {
    return statement instanceof Statement.Assignment assignment
        && assignment.targets().stream().anyMatch(target -> isNamed(target.variable(), variable));
  }

  private static boolean isNamed(@Nullable Var one, Var other) {
    return one != null && one.name().equals(other.name());
  }

  private Constraint binding(Statement.Assignment let) {
    List<LetConstraint.Target> targets = let.targets().stream().map(this::target).toList();
    Term term = let.value();
    Routine callee = Expressions.callee(term, names);
    if (callee != null
        && term instanceof Term.Invocation call
        && (callee.streams() || callee.width() > 1)) {
      Operand arguments = Expressions.arguments(call, callee, names);
      if (callee.width() != targets.size()) {
        throw Expressions.wrongWidth(call.name(), callee.width(), targets.size(), call.at());
      }
      if (callee.streams() && !let.each()) {
        throw Expressions.needsIn(call);
      }
      return new CallConstraint(targets, callee, arguments, names.function);
    }
    Operand value = operand(term);
    if (targets.size() > 1) {
      throw Expressions.wrongWidth("the expression", 1, targets.size(), term.at());
    }
    if (let.each()) {
      Conversion.To members =
          callee == null ? Conversion.To.MEMBERS : Conversion.To.MEMBERS_OR_SELF;
      boolean fallible = value.fallible() || !(term instanceof Term.Operation);
      return LetConstraint.each(
          targets.get(0),
          new Operand(
              Conversion.of(value.expr(), members, term.at()), value.reads(), null, fallible));
    }
    Var place = let.place();
    if (place != null && term instanceof Term.Operation member) {
      return LetConstraint.subscript(
          targets.get(0),
          value,
          operand(member.operands().get(0)),
          names.get(place),
          names.get(place).first().at());
    }
    if (term instanceof Var) {
      value =
          new Operand(
              new FunctionCall(Things.Unwrapping.VALUE, value.expr()),
              value.reads(),
              null,
              /* fallible= */ false);
    }
    return new ComputedConstraint(targets.get(0).variable(), value, targets.get(0).optional());
  }

  private LetConstraint.Target target(Statement.Target target) {
    Variable variable = names.get(target.variable());
    if (!own.contains(variable) || !assigned.add(target.variable().name())) {
      throw Names.alreadyBound(target.variable());
    }
    if (target.optional()) {
      variable.makeOptional();
    }
    return new LetConstraint.Target(variable, target.optional());
  }

  private Operand operand(Term term) {
    return Expressions.operand(term, names);
  }
}
