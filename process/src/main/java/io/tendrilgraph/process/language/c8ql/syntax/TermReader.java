package io.tendrilgraph.process.language.c8ql.syntax;

import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.function.Signature;
import io.tendrilgraph.process.language.Literals;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.AccessContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.AccessorContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.ArrayContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.AttributeContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.BinaryContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.BracketsContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.CallContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.CollectionContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.ComparisonContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.ExpansionContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.ExprContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.FieldContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.IndexContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.LiteralContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.ObjectContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.ObjectLiteralContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.PrimaryContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.ReferenceContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.TernaryContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.UnaryContext;
import io.tendrilgraph.process.language.c8ql.value.C8qlFunctions;
import io.tendrilgraph.process.language.c8ql.value.C8qlRules;
import io.tendrilgraph.process.language.c8ql.value.Casts;
import io.tendrilgraph.process.language.c8ql.value.Comparison;
import io.tendrilgraph.process.language.c8ql.value.Quantifier;
import io.tendrilgraph.process.value.Arithmetic;
import io.tendrilgraph.process.value.Excerpt;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** Reads the parse tree of an expression. */
final class TermReader {
  private TermReader() {}

  static Term read(ExprContext expr) {
    if (expr instanceof AccessContext access) {
      return accessed(primary(access.primary()), access.accessor());
    }
    if (expr instanceof UnaryContext unary) {
      return unary(unary);
    }
    if (expr instanceof BinaryContext binary) {
      return binary(binary);
    }
    if (expr instanceof ComparisonContext comparison) {
      return comparison(comparison);
    }
    List<Term> parts = readAll(((TernaryContext) expr).expr());
    return parts.size() == 2
        ? new Term.Logic(/* isAnd= */ false, parts.get(0), parts.get(1))
        : new Term.Choice(parts.get(0), parts.get(1), parts.get(2));
  }

  static List<Term> readAll(List<ExprContext> exprs) {
    List<Term> terms = new ArrayList<>();
    for (ExprContext expr : exprs) {
      terms.add(read(expr));
    }
    return terms;
  }

  static Name name(ParserRuleContext word) {
    Token token = word.getStart();
    return new Name(
        token.getType() == C8qlParser.QUOTED_NAME ? Literals.string(token) : token.getText(),
        Position.of(token));
  }

  static Term.Reference reference(CollectionContext collection) {
    return collection.name() == null
        ? new Term.Reference(parameter(collection.getStart()), /* isParameter= */ true)
        : new Term.Reference(name(collection.name()), /* isParameter= */ false);
  }

  static Term literal(Token token) {
    return switch (token.getType()) {
      case C8qlParser.PARAMETER -> new Term.Parameter(parameter(token));
      case C8qlParser.STRING -> new Term.Literal(Literals.string(token));
      case C8qlParser.NUMBER -> new Term.Literal(number(token));
      case C8qlParser.NULL -> new Term.Literal(null);
      default -> new Term.Literal(token.getType() == C8qlParser.TRUE);
    };
  }

  static Term.ObjectOf object(ObjectContext object) {
    List<Term> keys = new ArrayList<>();
    List<Term> values = new ArrayList<>();
    for (FieldContext field : object.field()) {
      if (field.key != null) {
        keys.add(read(field.key));
      } else {
        keys.add(
            field.word() == null && field.name() == null
                ? literal(field.getStart())
                : new Term.Literal(name(field).text()));
      }
      values.add(
          field.value == null
              ? new Term.Reference(name(field), /* isParameter= */ false)
              : read(field.value));
    }
    return new Term.ObjectOf(keys, values);
  }

  private static Name parameter(Token token) {
    return new Name(token.getText().substring(1), Position.of(token));
  }

  private static Number number(Token token) {
    Number number = Casts.parse(token.getText());
    if (number == null) {
      throw Position.of(token)
          .syntaxError(
              "the number " + Excerpt.shorten(token.getText()) + " does not fit in 64 bits");
    }
    return number;
  }

  private static Term unary(UnaryContext unary) {
    Term operand = read(unary.expr());
    boolean negates = unary.op.getText().equals("-");
    if (!negates && !unary.op.getText().equals("+")) {
      return new Term.Negation(operand);
    }
    if (negates
        && operand instanceof Term.Literal literal
        && literal.value() instanceof Number number) {
      return new Term.Literal(
          C8qlRules.INSTANCE.arithmetic().apply(Arithmetic.Operation.SUBTRACT, 0L, number));
    }
    return new Term.Operator(
        C8qlFunctions.operator(unary.op.getText()),
        new Term.Literal(0L),
        operand,
        Position.of(unary));
  }

  private static Term binary(BinaryContext binary) {
    Term left = read(binary.expr(0));
    Term right = read(binary.expr(1));
    String symbol = binary.op.getText().toUpperCase(Locale.ROOT);
    return switch (symbol) {
      case "AND", "&&" -> new Term.Logic(/* isAnd= */ true, left, right);
      case "OR", "||" -> new Term.Logic(/* isAnd= */ false, left, right);
      default ->
          new Term.Operator(C8qlFunctions.operator(symbol), left, right, Position.of(binary.op));
    };
  }

  private static Term comparison(ComparisonContext written) {
    Comparison comparison =
        Comparison.of(
            (written.NOT() == null ? "" : "NOT ") + written.op.getText().toUpperCase(Locale.ROOT));
    ScalarFunction test =
        written.quantifier() == null
            ? comparison
            : Quantifier.valueOf(written.quantifier().getText().toUpperCase(Locale.ROOT))
                .of(comparison);
    return new Term.Comparing(test, read(written.expr(0)), read(written.expr(1)));
  }

  /** What follows an expansion applies to each member. */
  private static Term accessed(Term start, List<AccessorContext> accessors) {
    Term term = start;
    for (int i = 0; i < accessors.size(); i++) {
      AccessorContext accessor = accessors.get(i);
      if (accessor instanceof ExpansionContext expansion) {
        Term member =
            expansion.item == null
                ? new Term.Reference(
                    new Name("CURRENT", Position.of(expansion)), /* isParameter= */ false)
                : read(expansion.item);
        return new Term.Expansion(
            term,
            expansion.test == null ? null : read(expansion.test),
            accessed(member, accessors.subList(i + 1, accessors.size())));
      }
      if (accessor instanceof AttributeContext attribute) {
        term =
            new Term.Access(
                term,
                attribute.word() == null
                    ? literal(attribute.getStop())
                    : new Term.Literal(name(attribute.word()).text()));
      } else {
        term = new Term.Access(term, read(((IndexContext) accessor).expr()));
      }
    }
    return term;
  }

  private static Term primary(PrimaryContext primary) {
    if (primary instanceof LiteralContext literal) {
      return literal(literal.value);
    }
    if (primary instanceof ReferenceContext reference) {
      return reference(reference.collection());
    }
    if (primary instanceof CallContext call) {
      return call(call);
    }
    if (primary instanceof ArrayContext array) {
      return new Term.ArrayOf(readAll(array.expr()));
    }
    if (primary instanceof ObjectLiteralContext object) {
      return object(object.object());
    }
    BracketsContext brackets = (BracketsContext) primary;
    return brackets.query() == null
        ? read(brackets.expr())
        : new Term.Subquery(QueryReader.query(brackets.query()));
  }

  private static Term call(CallContext call) {
    Name name = name(call.name());
    Signature function =
        C8qlFunctions.function(
            name.text(), call.query() == null ? call.expr().size() : 1, name.at());
    return new Term.Call(
        function,
        call.query() == null
            ? readAll(call.expr())
            : List.of(new Term.Subquery(QueryReader.query(call.query()))),
        name.at());
  }
}
