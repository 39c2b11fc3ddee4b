package io.tendrilgraph.process.language.surrealql.translate;

import io.tendrilgraph.process.language.surrealql.syntax.PathPart;
import io.tendrilgraph.process.language.surrealql.syntax.Term;
import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.Infix;
import io.tendrilgraph.process.language.surrealql.value.RecordId;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.IndexConditions;
import io.tendrilgraph.process.plan.expr.ListOf;
import io.tendrilgraph.process.plan.stage.IndexPredicate;
import io.tendrilgraph.process.value.Address;
import io.tendrilgraph.process.value.Numbers;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.process.value.RelationTest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds in a WHERE clause what lets a table's scan use ids and indexes. The clause is still tested.
 */
final class Clues {
  private final TermTranslator terms;
  private final NameScope scope;
  private final List<IndexPredicate> found = new ArrayList<>();
  private final Map<String, Term> least = new LinkedHashMap<>();
  private final Map<String, Term> most = new HashMap<>();

  private Clues(TermTranslator terms, NameScope scope) {
    this.terms = terms;
    this.scope = scope;
  }

  static List<IndexPredicate> in(@Nullable Term where, TermTranslator terms, NameScope scope) {
    if (where == null) {
      return List.of();
    }
    Clues clues = new Clues(terms, scope);
    clues.add(where, true);
    // All values are ordered, so `n > 1` holds for a string and `n < 9` for a missing field. Only
    // two bounds of one type leave out what an index does not have.
    clues.least.forEach(
        (key, from) -> {
          Term to = clues.most.get(key);
          if (to != null) {
            clues.found.add(
                new FieldClue(
                    key, Relation.BETWEEN, new ListOf(terms.all(List.of(from, to), scope))));
          }
        });
    return clues.found;
  }

  private void add(Term term, boolean isFirst) {
    if (term instanceof Term.Grouped grouped) {
      add(grouped.inner(), isFirst);
    } else if (term instanceof Term.Binary binary && binary.operator() == Infix.AND) {
      add(binary.left(), isFirst);
      add(binary.right(), false);
    } else if (term instanceof Term.Binary binary) {
      add(binary.left(), binary.operator(), binary.right(), isFirst);
      add(binary.right(), mirrored(binary.operator()), binary.left(), isFirst);
    }
  }

  private static @Nullable Infix mirrored(Infix operator) {
    return switch (operator) {
      case EQUAL -> Infix.EQUAL;
      case LESS, AT_MOST -> Infix.AT_LEAST;
      case GREATER, AT_LEAST -> Infix.AT_MOST;
      case CONTAINS -> Infix.IN;
      default -> null;
    };
  }

  private void add(Term field, @Nullable Infix operator, Term operand, boolean isFirst) {
    String key = field.bareName();
    if (key == null
        || operator == null
        || key.equals("in")
        || key.equals("out")
        || !isSteady(operand, isFirst)) {
      return;
    }
    switch (operator) {
      case EQUAL -> found.add(new FieldClue(key, Relation.EQ, terms.of(operand, scope)));
      case IN -> found.add(new FieldClue(key, Relation.IS_IN, terms.of(operand, scope)));
      case GREATER, AT_LEAST -> least.put(key, operand);
      case LESS, AT_MOST -> most.put(key, operand);
      default -> {}
    }
  }

  /** Whether a term is the same for every row. One that can fail must be sure to be evaluated. */
  private static boolean isSteady(Term term, boolean mayFail) {
    if (term instanceof Term.Param parameter) {
      return !parameter.name().equals("this");
    }
    if (term instanceof Term.Path path) {
      return isSteady(path.start(), mayFail)
          && path.pieces().stream().allMatch(PathPart.Field.class::isInstance);
    }
    if (term instanceof Term.ArrayOf array) {
      return array.items().stream().allMatch(item -> isSteady(item, mayFail));
    }
    if (term instanceof Term.Invocation call) {
      return mayFail
          && call.name().equals("type::thing")
          && call.arguments().stream().allMatch(each -> isSteady(each, true));
    }
    return term instanceof Term.Literal;
  }

  private record FieldClue(String key, Relation relation, Expr given) implements IndexPredicate {
    @Override
    public Expr operand() {
      return key.equals("id") ? Translator.named(given) : given;
    }

    @Override
    public @Nullable Condition given(@Nullable Object operand) {
      if ((relation != Relation.EQ) != (operand instanceof List)) {
        return null;
      }
      List<?> values = Data.items(operand);
      if (key.equals("id")) {
        return relation == Relation.BETWEEN ? null : IndexConditions.addresses(addresses(values));
      }
      boolean areStrings = true;
      boolean areNumbers = true;
      for (Object value : values) {
        if (Numbers.isNaN(value)) {
          return null;
        }
        areStrings &= value instanceof String;
        areNumbers &= value instanceof Number;
      }
      if (relation != Relation.BETWEEN) {
        return IndexConditions.ifScalar(key, relation, operand);
      }
      return areStrings || areNumbers
          ? new HasProperty(key, new RelationTest(relation, values))
          : null;
    }

    private static List<Address> addresses(List<?> values) {
      List<Address> addresses = new ArrayList<>(values.size());
      for (Object value : values) {
        if (value instanceof RecordId id) {
          addresses.add(id.address());
        }
      }
      return addresses;
    }

    @Override
    public String toString() {
      return key + "." + relation + "(" + given + ")";
    }
  }
}
