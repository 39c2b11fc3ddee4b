package io.tendrilgraph.process.language.typeql.syntax;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.grammar.TypeqlBaseVisitor;
import io.tendrilgraph.process.language.typeql.grammar.TypeqlParser;
import io.tendrilgraph.process.language.typeql.syntax.Clause.Verb;
import io.tendrilgraph.process.language.typeql.syntax.Statement.Isa;
import io.tendrilgraph.process.language.typeql.syntax.Term.Var;
import io.tendrilgraph.process.language.typeql.value.Comparison;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Reads the statements of one kind of stage. */
final class StatementReader extends TypeqlBaseVisitor<List<Statement>> {
  private static final TermReader TERMS = TermReader.INSTANCE;

  private final Verb verb;
  private final boolean takesTry;

  StatementReader(Verb verb) {
    this(verb, /* takesTry= */ true);
  }

  private StatementReader(Verb verb, boolean takesTry) {
    this.verb = verb;
    this.takesTry = takesTry;
  }

  Pattern pattern(List<TypeqlParser.StatementContext> trees) {
    Pattern pattern = Pattern.of(all(trees));
    return verb == Verb.MATCH ? pattern.sorted() : pattern;
  }

  private List<Statement> all(List<TypeqlParser.StatementContext> trees) {
    List<Statement> statements = new ArrayList<>();
    for (TypeqlParser.StatementContext tree : trees) {
      statements.addAll(visit(tree));
    }
    return statements;
  }

  @Override
  public List<Statement> visitDisjunction(TypeqlParser.DisjunctionContext tree) {
    onlyIn(Verb.MATCH, "a block", tree);
    if (tree.block().size() == 1) {
      return all(tree.block(0).statement());
    }
    return List.of(new Statement.Disjunction(tree.block().stream().map(this::withoutTry).toList()));
  }

  @Override
  public List<Statement> visitNegation(TypeqlParser.NegationContext tree) {
    onlyIn(Verb.MATCH, "not", tree);
    return List.of(new Statement.Negation(withoutTry(tree.block())));
  }

  private Pattern withoutTry(TypeqlParser.BlockContext block) {
    return new StatementReader(verb, /* takesTry= */ false).pattern(block.statement());
  }

  @Override
  public List<Statement> visitAttempt(TypeqlParser.AttemptContext tree) {
    if (!takesTry) {
      throw Position.of(tree).syntaxError("try cannot stand inside or or not");
    }
    return List.of(new Statement.Attempt(pattern(tree.block().statement())));
  }

  @Override
  public List<Statement> visitAssignment(TypeqlParser.AssignmentContext tree) {
    onlyIn(Verb.MATCH, "an assignment", tree);
    List<Statement.Target> targets =
        tree.target().stream()
            .map(
                each ->
                    new Statement.Target(
                        TermReader.variable(each.VARIABLE()), each.optional != null))
            .toList();
    List<TypeqlParser.ConstraintContext> more = tree.more().constraint();
    if (targets.size() > 1 && !more.isEmpty()) {
      throw Position.of(more.get(0)).syntaxError("a constraint needs one subject");
    }
    List<Statement> statements = constraints(targets.get(0).variable(), null, more);
    boolean each = tree.how.getText().equals("in");
    statements.add(0, new Statement.Assignment(targets, each, TERMS.visit(tree.expression())));
    return statements;
  }

  @Override
  public List<Statement> visitIdentity(TypeqlParser.IdentityContext tree) {
    onlyIn(Verb.MATCH, "is", tree);
    return List.of(
        new Statement.Is(
            TermReader.variable(tree.VARIABLE(0)), TermReader.variable(tree.VARIABLE(1))));
  }

  @Override
  public List<Statement> visitComparison(TypeqlParser.ComparisonContext tree) {
    onlyIn(Verb.MATCH, "a comparison", tree);
    return List.of(TERMS.comparing(tree.expression(), tree.comparator()));
  }

  @Override
  public List<Statement> visitOwnership(TypeqlParser.OwnershipContext tree) {
    onlyIn(Verb.DELETE, "of", tree);
    Var owner = TermReader.variable(tree.VARIABLE(1));
    return List.of(
        new Statement.Has(owner, null, false, null, TermReader.variable(tree.VARIABLE(0))));
  }

  @Override
  public List<Statement> visitMembership(TypeqlParser.MembershipContext tree) {
    onlyIn(Verb.DELETE, "of", tree);
    return List.of(links(TermReader.variable(tree.VARIABLE()), tree.players()));
  }

  @Override
  public List<Statement> visitLone(TypeqlParser.LoneContext tree) {
    onlyIn(Verb.DELETE, "a variable by itself", tree);
    return List.of(new Statement.Lone(TermReader.variable(tree.VARIABLE())));
  }

  @Override
  public List<Statement> visitTuple(TypeqlParser.TupleContext tree) {
    Var subject =
        tree.VARIABLE() == null
            ? Var.anonymous(Position.of(tree))
            : TermReader.variable(tree.VARIABLE());
    return constraints(
        subject,
        tree.players(),
        tree.constraint() == null ? List.of() : chain(tree.constraint(), tree.more()));
  }

  @Override
  public List<Statement> visitTypedTuple(TypeqlParser.TypedTupleContext tree) {
    Var subject = Var.anonymous(Position.of(tree));
    List<Statement> statements = constraints(subject, tree.players(), tree.more().constraint());
    statements.add(0, isa(subject, tree.name(), Isa.Form.WITH_PLAYERS));
    return statements;
  }

  @Override
  public List<Statement> visitThing(TypeqlParser.ThingContext tree) {
    return constraints(
        TermReader.variable(tree.VARIABLE()), null, chain(tree.constraint(), tree.more()));
  }

  @Override
  public List<Statement> visitValuedThing(TypeqlParser.ValuedThingContext tree) {
    Var subject = TermReader.variable(tree.VARIABLE());
    List<Statement> statements = constraints(subject, null, tree.more().constraint());
    statements.addAll(0, attribute(subject, tree.label(), null, tree.expression()));
    return statements;
  }

  @Override
  public List<Statement> visitAboutKind(TypeqlParser.AboutKindContext tree) {
    throw Position.of(tree).unsupported("A statement about types (" + tree.kind.getText() + ")");
  }

  @Override
  public List<Statement> visitAboutType(TypeqlParser.AboutTypeContext tree) {
    throw Position.of(tree)
        .unsupported("A statement about types (" + tree.typeWord().getText() + ")");
  }

  @Override
  public List<Statement> visitDestructuring(TypeqlParser.DestructuringContext tree) {
    throw Position.of(tree).unsupported("A struct");
  }

  private static List<TypeqlParser.ConstraintContext> chain(
      TypeqlParser.ConstraintContext first, TypeqlParser.MoreContext more) {
    return Stream.concat(Stream.of(first), more.constraint().stream()).toList();
  }

  private List<Statement> constraints(
      Var subject,
      TypeqlParser.@Nullable PlayersContext players,
      List<TypeqlParser.ConstraintContext> trees) {
    boolean hasPlayers = players != null || trees.stream().anyMatch(StatementReader::givesPlayers);
    List<Statement> statements = new ArrayList<>();
    if (players != null) {
      statements.add(links(subject, players));
    }
    for (TypeqlParser.ConstraintContext tree : trees) {
      if (tree instanceof TypeqlParser.IsaContext isa) {
        statements.addAll(isa(subject, isa, hasPlayers ? Isa.Form.WITH_PLAYERS : Isa.Form.PLAIN));
      } else if (tree instanceof TypeqlParser.HasContext has) {
        Term value = TERMS.visit(has.expression());
        statements.add(
            new Statement.Has(
                subject,
                has.label().getText(),
                has.list != null,
                comparison(has.comparator(), value),
                value));
      } else if (tree instanceof TypeqlParser.HasAnyContext has) {
        if (has.expression() != null) {
          throw Position.of(has).unsupported("A variable as a type");
        }
        statements.add(
            new Statement.Has(subject, null, false, null, TermReader.variable(has.VARIABLE())));
      } else if (tree instanceof TypeqlParser.LinksContext links) {
        statements.add(links(subject, links.players()));
      } else {
        throw Position.of(tree).unsupported("iid");
      }
    }
    return statements;
  }

  private static boolean givesPlayers(TypeqlParser.ConstraintContext tree) {
    return tree instanceof TypeqlParser.LinksContext
        || (tree instanceof TypeqlParser.IsaContext isa && isa.players() != null);
  }

  private List<Statement> isa(Var subject, TypeqlParser.IsaContext tree, Isa.Form form) {
    if (tree.label() == null) {
      throw Position.of(tree).unsupported("A variable as a type");
    }
    if (tree.expression() != null) {
      return attribute(subject, tree.label(), tree.comparator(), tree.expression());
    }
    Isa isa = isa(subject, tree.label(), form);
    return tree.players() == null ? List.of(isa) : List.of(isa, links(subject, tree.players()));
  }

  private Isa isa(Var subject, ParserRuleContext type, Isa.Form form) {
    if (verb == Verb.UPDATE) {
      throw Position.of(type).syntaxError("update takes no isa");
    }
    return new Isa(subject, type.getText(), form);
  }

  private List<Statement> attribute(
      Var subject,
      TypeqlParser.LabelContext key,
      TypeqlParser.@Nullable ComparatorContext comparator,
      TypeqlParser.ExpressionContext expression) {
    Isa isa = isa(subject, key, Isa.Form.WITH_VALUE);
    Term value = TERMS.visit(expression);
    Comparison comparison =
        Objects.requireNonNullElse(comparison(comparator, value), Comparison.EQ);
    return switch (verb) {
      case MATCH -> List.of(isa, new Statement.Comparing(subject, comparison, value));
      case INSERT, PUT -> List.of(new Statement.NewAttribute(subject, isa.type(), value));
      case UPDATE, DELETE -> throw value.at().syntaxError(verb + " takes no value after isa");
    };
  }

  private @Nullable Comparison comparison(
      TypeqlParser.@Nullable ComparatorContext tree, Term value) {
    if (tree == null) {
      return null;
    }
    onlyIn(Verb.MATCH, "a comparison", tree);
    return TermReader.comparison(tree, value);
  }

  private Statement links(Var relation, TypeqlParser.PlayersContext tree) {
    List<Statement.Player> players = new ArrayList<>();
    for (TypeqlParser.PlayerContext player : tree.player()) {
      Position at = Position.of(player);
      if (player.role != null || player.ordered != null) {
        throw at.unsupported(player.role != null ? "A variable as a role" : "A list of players");
      }
      Var who = TermReader.variable(player.who);
      if (player.label() == null && verb != Verb.MATCH && verb != Verb.DELETE) {
        throw at.invalid("In " + verb + ", the player " + who + " needs a role");
      }
      players.add(
          new Statement.Player(player.label() == null ? null : player.label().getText(), who));
    }
    return new Statement.Links(relation, players);
  }

  private void onlyIn(Verb allowed, String what, ParserRuleContext tree) {
    if (verb != allowed) {
      throw Position.of(tree)
          .syntaxError(what + " can stand in " + allowed + ", but not in " + verb);
    }
  }
}
