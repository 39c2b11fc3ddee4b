package io.tendrilgraph.process.language.typeql.syntax;

import io.tendrilgraph.process.language.Literals;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.grammar.TypeqlBaseVisitor;
import io.tendrilgraph.process.language.typeql.grammar.TypeqlParser;
import io.tendrilgraph.process.value.Excerpt;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the forms of {@code fetch}. */
final class FetchReader extends TypeqlBaseVisitor<Fetched> {
  static final FetchReader INSTANCE = new FetchReader();

  private FetchReader() {}

  @Override
  public Fetched visitAllAttributes(TypeqlParser.AllAttributesContext tree) {
    return new Fetched.Attributes(TermReader.variable(tree.VARIABLE()), Fetched.Form.ALL, "");
  }

  @Override
  public Fetched visitEntries(TypeqlParser.EntriesContext tree) {
    Map<String, Fetched> forms = new LinkedHashMap<>();
    boolean separated = true;
    for (TypeqlParser.EntryContext entry : tree.entry()) {
      String key = Literals.string(entry.getStart());
      if (!separated) {
        throw Position.of(entry).syntaxError("expected ',' before " + Excerpt.of(key));
      }
      if (forms.put(key, visit(entry.form())) != null) {
        throw Position.of(entry).syntaxError("the key " + Excerpt.of(key) + " is repeated");
      }
      separated = entry.comma != null || entry.form() instanceof TypeqlParser.BareQueryContext;
    }
    return new Fetched.Entries(List.copyOf(forms.keySet()), List.copyOf(forms.values()));
  }

  @Override
  public Fetched visitObjectForm(TypeqlParser.ObjectFormContext tree) {
    return visit(tree.object());
  }

  @Override
  public Fetched visitAttributeForm(TypeqlParser.AttributeFormContext tree) {
    return attributes(tree.attribute(), tree.list == null ? Fetched.Form.ONE : Fetched.Form.LIST);
  }

  @Override
  public Fetched visitAttributesForm(TypeqlParser.AttributesFormContext tree) {
    return attributes(tree.attribute(), Fetched.Form.EACH);
  }

  private static Fetched attributes(TypeqlParser.AttributeContext tree, Fetched.Form form) {
    if (tree.key != null) {
      throw Position.of(tree.key).unsupported("A variable as a type");
    }
    return new Fetched.Attributes(
        TermReader.variable(tree.VARIABLE(0)), form, tree.label().getText());
  }

  @Override
  public Fetched visitListQuery(TypeqlParser.ListQueryContext tree) {
    TypeqlParser.SubqueryContext query = tree.subquery();
    return query.fetch() == null
        ? new Fetched.Returned(body(query), /* listed= */ true)
        : new Fetched.Documents(
            ClauseReader.INSTANCE.readOnly(query.stage()), visit(query.fetch().object()));
  }

  @Override
  public Fetched visitValueQuery(TypeqlParser.ValueQueryContext tree) {
    return oneValue(tree.subquery());
  }

  @Override
  public Fetched visitBareQuery(TypeqlParser.BareQueryContext tree) {
    return oneValue(tree.subquery());
  }

  private static Fetched oneValue(TypeqlParser.SubqueryContext tree) {
    Body body = tree.fetch() == null ? body(tree) : null;
    if (body == null || body.ending() == Body.Ending.STREAM || body.width() > 1) {
      throw Position.of(tree)
          .syntaxError("a subquery that gives several results needs square brackets");
    }
    return new Fetched.Returned(body, /* listed= */ false);
  }

  private static Body body(TypeqlParser.SubqueryContext tree) {
    if (tree.ending() != null) {
      return ClauseReader.INSTANCE.body(tree.stage(), tree.ending());
    }
    List<Clause> clauses = ClauseReader.INSTANCE.readOnly(tree.stage());
    Clause.Reducing last = ClauseReader.reducing(tree.reduction());
    Position at = Position.of(tree.reduction());
    if (!last.groups().isEmpty()) {
      throw at.syntaxError("a subquery with groups must end in fetch or return");
    }
    clauses.add(last);
    return new Body(
        clauses, Body.Ending.FIRST, last.totals().stream().map(Clause.Total::result).toList(), at);
  }

  @Override
  public Fetched visitExpressionForm(TypeqlParser.ExpressionFormContext tree) {
    Term term = TermReader.INSTANCE.visit(tree.expression());
    if (tree.expression() instanceof TypeqlParser.ListContext
        && term instanceof Term.Operation list
        && list.operands().size() == 1) {
      Term only = list.operands().get(0);
      if (only instanceof Term.Var || only instanceof Term.Invocation) {
        return new Fetched.Members(only);
      }
    }
    return new Fetched.Value(term);
  }
}
