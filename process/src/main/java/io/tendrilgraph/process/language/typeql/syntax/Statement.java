package io.tendrilgraph.process.language.typeql.syntax;

import io.tendrilgraph.process.language.typeql.syntax.Term.Var;
import io.tendrilgraph.process.language.typeql.value.Comparison;
import io.tendrilgraph.process.language.typeql.value.TypeqlFunctions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One constraint of a pattern, or one change of a write stage. */
public sealed interface Statement {
  /** The variables that it can give a value to, in a pattern. */
  default List<Var> binds() {
    return List.of();
  }

  /** {@code $x isa T}. */
  record Isa(Var subject, String type, Form form) implements Statement {
    /** What else the same statement says of the subject. */
    public enum Form {
      PLAIN,
      WITH_PLAYERS,
      WITH_VALUE
    }

    @Override
    public List<Var> binds() {
      return List.of(subject);
    }

    @Override
    public String toString() {
      return subject + " isa " + type;
    }
  }

  /** {@code $a isa K value}, in a write stage. */
  record NewAttribute(Var subject, String key, Term value) implements Statement {}

  /**
   * {@code $x has K value}.
   *
   * @param key null for any
   * @param comparison null if none is written
   */
  record Has(
      Var owner, @Nullable String key, boolean list, @Nullable Comparison comparison, Term value)
      implements Statement {
    /** The variable that stands for the attribute itself, if there is one. */
    public @Nullable Var attribute() {
      return comparison == null && value instanceof Var variable ? variable : null;
    }

    @Override
    public List<Var> binds() {
      Var attribute = attribute();
      return attribute == null ? List.of(owner) : List.of(owner, attribute);
    }

    @Override
    public String toString() {
      return owner
          + " has "
          + (key == null ? "" : key + (list ? "[] " : " "))
          + (comparison == null ? "" : comparison + " ")
          + value;
    }
  }

  /** A member of a relation, in any role if that is null. */
  record Player(@Nullable String role, Var who) {
    @Override
    public String toString() {
      return role == null ? who.toString() : role + ": " + who;
    }
  }

  /** {@code $r links (role: $x)}. */
  record Links(Var relation, List<Player> players) implements Statement {
    @Override
    public List<Var> binds() {
      return Stream.concat(Stream.of(relation), players.stream().map(Player::who)).toList();
    }

    @Override
    public String toString() {
      return relation + " links " + players;
    }
  }

  /** {@code a < b}. */
  record Comparing(Term left, Comparison comparison, Term right) implements Statement {
    @Override
    public String toString() {
      return left + " " + comparison + " " + right;
    }
  }

  /** {@code $x is $y}. */
  record Is(Var left, Var right) implements Statement {
    @Override
    public List<Var> binds() {
      return List.of(left, right);
    }

    @Override
    public String toString() {
      return left + " is " + right;
    }
  }

  /** A variable that is assigned, and whether it may be left missing. */
  record Target(Var variable, boolean optional) {
    @Override
    public String toString() {
      return variable + (optional ? "?" : "");
    }
  }

  /** {@code let $v = value}, or with {@code each}, {@code let $v in value}. */
  record Assignment(List<Target> targets, boolean each, Term value) implements Statement {
    /** The {@code $i} of {@code $v = $l[$i]}, which runs over the list if nothing else binds it. */
    public @Nullable Var place() {
      return !each
              && value instanceof Term.Operation operation
              && operation.builtin().equals(TypeqlFunctions.MEMBER)
              && operation.operands().get(1) instanceof Var variable
          ? variable
          : null;
    }

    @Override
    public List<Var> binds() {
      return Stream.concat(targets.stream().map(Target::variable), Stream.ofNullable(place()))
          .toList();
    }

    @Override
    public String toString() {
      return "let " + targets + (each ? " in " : " = ") + value;
    }
  }

  /** Two or more branches. */
  record Disjunction(List<Pattern> branches) implements Statement {
    @Override
    public List<Var> binds() {
      List<Var> common = new ArrayList<>(branches.get(0).binds());
      for (Pattern branch : branches) {
        Set<String> names = branch.binds().stream().map(Var::name).collect(Collectors.toSet());
        common.removeIf(variable -> !names.contains(variable.name()));
      }
      return common;
    }

    @Override
    public String toString() {
      return branches.stream().map(Pattern::toString).collect(Collectors.joining(" or "));
    }
  }

  /** {@code not { ... }}. */
  record Negation(Pattern pattern) implements Statement {
    @Override
    public String toString() {
      return "not " + pattern;
    }
  }

  /** {@code try { ... }}. */
  record Attempt(Pattern pattern) implements Statement {
    @Override
    public String toString() {
      return "try " + pattern;
    }
  }

  /** {@code $x}, in {@code delete}. */
  record Lone(Var subject) implements Statement {}
}
