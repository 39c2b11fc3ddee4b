package io.tendrilgraph.process.language.typeql.translate;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.runtime.expr.Owned;
import io.tendrilgraph.process.language.typeql.runtime.pattern.HasConstraint;
import io.tendrilgraph.process.language.typeql.runtime.pattern.IsaConstraint;
import io.tendrilgraph.process.language.typeql.runtime.pattern.LinksConstraint;
import io.tendrilgraph.process.language.typeql.runtime.write.Change;
import io.tendrilgraph.process.language.typeql.runtime.write.Changes;
import io.tendrilgraph.process.language.typeql.runtime.write.Delete;
import io.tendrilgraph.process.language.typeql.runtime.write.Edit;
import io.tendrilgraph.process.language.typeql.runtime.write.Editor;
import io.tendrilgraph.process.language.typeql.runtime.write.Inputs;
import io.tendrilgraph.process.language.typeql.runtime.write.Removal;
import io.tendrilgraph.process.language.typeql.syntax.Clause;
import io.tendrilgraph.process.language.typeql.syntax.Clause.Verb;
import io.tendrilgraph.process.language.typeql.syntax.Pattern;
import io.tendrilgraph.process.language.typeql.syntax.Statement;
import io.tendrilgraph.process.language.typeql.syntax.Term;
import io.tendrilgraph.process.language.typeql.syntax.Term.Var;
import io.tendrilgraph.process.language.typeql.value.Comparison;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Case;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.pattern.Conjunction;
import io.tendrilgraph.process.plan.pattern.Constraint;
import io.tendrilgraph.process.plan.pattern.Match;
import io.tendrilgraph.process.plan.pattern.Operand;
import io.tendrilgraph.process.plan.pattern.OptionalPattern;
import io.tendrilgraph.process.plan.stage.Assign;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Translates a write stage. Every value that takes computing is worked out, for all rows, before
 * the first change, so that functions see the graph as the stage found it.
 */
final class Writes {
  private final Verb verb;
  private final Names names;
  private final List<Stage> stages = new ArrayList<>();
  private final List<Changes<Editor>> edits = new ArrayList<>();
  private final List<Changes<Removal>> removals = new ArrayList<>();
  private final List<Variable> deleted = new ArrayList<>();
  private final Set<Variable> created = new HashSet<>();

  /** For a variable that a {@code try} block makes: those whose absence skips that block. */
  private final Map<Variable, Set<Variable>> madeUnlessMissing = new HashMap<>();

  private Writes(Verb verb, Names names) {
    this.verb = verb;
    this.names = names;
  }

  /** Brings {@code names} up to date. */
  static List<Stage> translate(Clause.Writing clause, Names names) {
    names.unit.translation.noteWrite();
    Writes writes = new Writes(clause.verb(), names);
    Conjunction pattern = writes.new Part(null).translate(clause.pattern());
    if (clause.verb() == Verb.DELETE) {
      writes.deleted.forEach(names::remove);
      List<Slot> staying = names.named().stream().map(Variable::slot).toList();
      writes.stages.add(new Delete(writes.removals, clause.cascade(), staying, clause.at()));
    } else {
      Match match = clause.verb() == Verb.PUT ? Patterns.match(pattern) : null;
      writes.stages.add(new Edit(clause.verb().toString(), writes.edits, match));
    }
    return writes.stages;
  }

  /** The statements of the stage itself, or of one {@code try} block. */
  private final class Part {
    private final boolean isTry;
    private final Set<Variable> required = new LinkedHashSet<>();
    private final IdentityHashMap<Statement, Operand> values = new IdentityHashMap<>();
    private final List<Variable> declared = new ArrayList<>();
    private final List<Change<Editor>> edited = new ArrayList<>();
    private final List<Change<Removal>> removed = new ArrayList<>();

    /** The same statements as a pattern, for {@code put}. */
    private final List<Constraint> constraints = new ArrayList<>();

    private Condition guard = Junction.ALWAYS;

    Part(@Nullable Part outer) {
      isTry = outer != null;
      if (outer != null) {
        required.addAll(outer.required);
      }
    }

    Conjunction translate(Pattern pattern) {
      List<Statement> statements = pattern.statements();
      statements.forEach(this::declare);
      statements.forEach(this::resolve);
      guard = Variable.allPresent(List.copyOf(required));
      if (isTry) {
        for (Variable variable : declared) {
          variable.makeOptional();
          madeUnlessMissing.put(variable, required);
        }
      }
      bindAttributes(statements);
      statements.forEach(this::add);
      edits.add(new Changes<>(guard, edited));
      removals.add(new Changes<>(guard, removed));
      declared.retainAll(created);
      for (Pattern attempt : pattern.attempts()) {
        Part inner = new Part(this);
        Conjunction block = inner.translate(attempt);
        constraints.add(new OptionalPattern(block, inner.guard));
        declared.addAll(Variable.all(block.named()));
      }
      return new Conjunction(constraints, declared);
    }

    private void declare(Statement statement) {
      if (statement instanceof Statement.NewAttribute attribute) {
        declared.add(names.declare(attribute.subject()));
      } else if (statement instanceof Statement.Isa isa && verb != Verb.DELETE) {
        Variable vertex = names.declare(isa.subject());
        declared.add(vertex);
        created.add(vertex);
        edited.add(new Editor.Create(vertex.slot(), isa.type()));
        constraints.add(new IsaConstraint(vertex, isa.type(), isa.form(), /* given= */ false));
      }
    }

    /** Translates a statement's value, and notes the variables that it cannot do without. */
    private void resolve(Statement statement) {
      List<Variable> mentioned =
          names.get(
              statement instanceof Statement.Lone lone
                  ? List.of(lone.subject())
                  : statement.binds());
      Term value =
          statement instanceof Statement.Has has
              ? has.value()
              : statement instanceof Statement.NewAttribute attribute ? attribute.value() : null;
      if (value != null) {
        Operand operand = Expressions.operand(value, names);
        values.put(statement, operand);
        mentioned.addAll(Variable.all(operand.reads()));
      }
      for (Variable variable : mentioned) {
        if (isTry && variable.isOptional()) {
          required.addAll(madeUnlessMissing.getOrDefault(variable, Set.of(variable)));
        }
      }
    }

    /** Binds the new attributes, each after those that its value is made from. */
    private void bindAttributes(List<Statement> statements) {
      Map<Variable, Statement.NewAttribute> pending = new LinkedHashMap<>();
      for (Statement statement : statements) {
        if (statement instanceof Statement.NewAttribute attribute) {
          pending.put(names.get(attribute.subject()), attribute);
        }
      }
      while (!pending.isEmpty()) {
        Statement.NewAttribute next =
            pending.values().stream()
                .filter(each -> valueOf(each).reads().stream().noneMatch(pending::containsKey))
                .findFirst()
                .orElseThrow(() -> Variable.unbound(pending.values().iterator().next().subject()));
        Variable variable = names.get(next.subject());
        pending.remove(variable);
        Owned owned = new Owned(next.key(), /* onlyLists= */ false);
        computeFirst(
            variable, valueOf(next), attribute(valueOf(next), owned, next.value()), next.value());
      }
    }

    private void computeFirst(Variable target, Operand from, Expr value, Term written) {
      for (Variable read : Variable.all(from.reads())) {
        if (created.contains(read)) {
          throw written
              .at()
              .invalid(
                  "Wrong type: "
                      + read
                      + " is a new vertex, and is unbound while its stage's values are worked out");
        }
      }
      Expr guarded =
          isTry ? new Case(List.of(guard), List.of(value), new Constant(Expr.NOTHING)) : value;
      stages.add(new Assign(target.slot(), guarded));
    }

    private void add(Statement statement) {
      if (statement instanceof Statement.Has has) {
        own(has);
      } else if (statement instanceof Statement.Links links) {
        link(links);
      } else if (statement instanceof Statement.Lone lone) {
        erase(lone.subject(), null);
      } else if (statement instanceof Statement.Isa isa && verb == Verb.DELETE) {
        erase(isa.subject(), isa.type());
      }
    }

    private void erase(Var subject, @Nullable String type) {
      removed.add(new Removal.Erase(needed(subject), type, subject.at()));
      deleted.add(names.get(subject));
    }

    private void own(Statement.Has has) {
      Position at = has.value().at();
      Operand value = valueOf(has);
      if (has.value() instanceof Term.Operation || has.value() instanceof Term.Invocation) {
        Variable computed = names.unit.variable(Var.anonymous(at));
        computeFirst(computed, value, value.expr(), has.value());
        value = Operand.of(computed);
      }
      Owned owned = new Owned(has.key(), has.list());
      Expr attribute = attribute(value, owned, has.value());
      if (verb == Verb.DELETE) {
        removed.add(new Removal.Disown(needed(has.owner()), attribute, at));
      } else {
        edited.add(new Editor.Own(needed(has.owner()), attribute, verb == Verb.UPDATE, at));
        constraints.add(
            HasConstraint.testing(
                names.get(has.owner()), keyed(owned, value), Comparison.EQ, value, at));
      }
    }

    /** With the key of an attribute that this part makes, so that an index can find its owners. */
    private Owned keyed(Owned owned, Operand value) {
      for (Statement statement : values.keySet()) {
        if (owned.key() == null
            && statement instanceof Statement.NewAttribute made
            && names.get(made.subject()) == value.variable()) {
          return new Owned(made.key(), /* onlyLists= */ false);
        }
      }
      return owned;
    }

    private void link(Statement.Links links) {
      Expr relation = needed(links.relation());
      Position at = links.relation().at();
      Map<String, List<Expr>> byRole = new LinkedHashMap<>();
      List<LinksConstraint.Role> roles = new ArrayList<>();
      for (Statement.Player player : links.players()) {
        if (verb == Verb.DELETE) {
          removed.add(new Removal.Unlink(relation, player.role(), needed(player.who()), at));
        } else {
          byRole
              .computeIfAbsent(Objects.requireNonNull(player.role()), role -> new ArrayList<>())
              .add(needed(player.who()));
        }
        roles.add(new LinksConstraint.Role(player.role(), names.get(player.who())));
      }
      byRole.forEach(
          (role, players) ->
              edited.add(new Editor.Link(relation, role, players, verb == Verb.UPDATE, at)));
      constraints.add(
          new LinksConstraint(names.get(links.relation()), roles, /* mayBeEdge= */ true));
    }

    private Operand valueOf(Statement statement) {
      return Objects.requireNonNull(values.get(statement));
    }

    private Expr attribute(Operand value, Owned owned, Term written) {
      String what = written instanceof Var ? written.toString() : "the value of " + owned;
      return Inputs.attribute(Inputs.needed(value.expr(), what, written.at()), owned, written.at());
    }

    private Expr needed(Var mention) {
      return Inputs.needed(names.get(mention).read(), mention.toString(), mention.at());
    }
  }
}
