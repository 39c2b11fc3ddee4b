package io.tendrilgraph.process.language.c8ql.translate;

import io.tendrilgraph.process.language.c8ql.syntax.Statement;
import io.tendrilgraph.process.language.c8ql.syntax.Term;
import io.tendrilgraph.process.language.c8ql.value.Comparison;
import io.tendrilgraph.process.language.c8ql.value.Documents;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.IndexPredicate;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.process.plan.stage.Router;
import io.tendrilgraph.process.plan.stage.Seek;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/**
 * Reads the filters after a {@code FOR} over a collection for what lets it pass over documents. The
 * filters still run.
 */
final class Clues {

  private static final List<ElementKind> VERTICES = List.of(ElementKind.VERTEX);

  /** That an attribute stands in a relation to an operand. */
  private record Fact(String attribute, Comparison comparison, Expr operand) {}

  private final QueryScope scope;
  private final String variable;
  private final List<Fact> facts = new ArrayList<>();

  /** To be made before the variable is declared. */
  Clues(QueryScope scope, String variable, List<Statement> following) {
    this.scope = scope;
    this.variable = variable;
    for (Statement statement : following) {
      if (statement instanceof Statement.Limit || statement instanceof Statement.Collect) {
        break;
      }
      if (statement instanceof Statement.Filter filter) {
        read(filter.test());
      }
    }
  }

  /** The stage that gives the collection's vertices, and then its edges. */
  Stage seek(String label) {
    List<IndexPredicate> clues = new ArrayList<>();
    Plan edges = null;
    for (Fact fact : facts) {
      boolean listsValues = fact.comparison == Comparison.EQ || fact.comparison == Comparison.IN;
      switch (fact.attribute) {
        case Documents.ID, Documents.KEY -> {
          if (listsValues) {
            clues.add(
                new AddressClue(
                    fact.attribute.equals(Documents.KEY) ? label : null,
                    fact.comparison,
                    fact.operand));
          }
        }
        case Documents.FROM, Documents.TO -> {
          if (listsValues && edges == null) {
            edges = edgesAt(fact, label);
          }
        }
        default -> clues.add(new AttributeClue(fact.attribute, fact.comparison, fact.operand));
      }
    }
    return edges == null
        ? new Seek(Seek.BOTH_KINDS, label, clues)
        : new Branch(
            Router.Union.INSTANCE,
            List.of(Plan.of(new Seek(VERTICES, label, clues)), edges),
            InputMode.EACH_ROW);
  }

  private static Plan edgesAt(Fact end, String label) {
    Direction direction = end.attribute.equals(Documents.FROM) ? Direction.OUT : Direction.IN;
    return Plan.of(
        new Seek(VERTICES, null, List.of(new AddressClue(null, end.comparison, end.operand))),
        new Hop(direction, List.of(label), ElementKind.EDGE, /* distinct= */ false));
  }

  private void read(Term test) {
    if (test instanceof Term.Logic logic && logic.isAnd()) {
      read(logic.left());
      read(logic.right());
    } else if (test instanceof Term.Comparing comparing
        && comparing.test() instanceof Comparison comparison) {
      read(comparing.left(), comparison, comparing.right());
      read(comparing.right(), comparison.mirrored(), comparing.left());
    }
  }

  private void read(Term subject, @Nullable Comparison comparison, Term operand) {
    if (comparison != null
        && comparison.narrows()
        && subject instanceof Term.Access access
        && access.name() != null
        && access.target() instanceof Term.Reference document
        && document.name().text().equals(variable)
        && isAtHand(operand)) {
      facts.add(new Fact(access.name(), comparison, new TermTranslator(scope).expr(operand)));
    }
  }

  /** Whether a term needs only what came before the {@code FOR}, is cheap, and cannot warn. */
  private boolean isAtHand(Term term) {
    if (term instanceof Term.Access access) {
      return isAtHand(access.target()) && isAtHand(access.key());
    }
    if (term instanceof Term.ArrayOf array) {
      return array.items().stream().allMatch(this::isAtHand);
    }
    return term instanceof Term.Reference reference
        ? scope.find(reference.name().text()) != null
        : term instanceof Term.Literal || term instanceof Term.Parameter;
  }
}
