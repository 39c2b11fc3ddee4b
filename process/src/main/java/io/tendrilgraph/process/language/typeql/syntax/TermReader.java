package io.tendrilgraph.process.language.typeql.syntax;

import io.tendrilgraph.process.language.Literals;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.grammar.TypeqlBaseVisitor;
import io.tendrilgraph.process.language.typeql.grammar.TypeqlParser;
import io.tendrilgraph.process.language.typeql.syntax.Term.Var;
import io.tendrilgraph.process.language.typeql.value.Comparison;
import io.tendrilgraph.process.language.typeql.value.Like;
import io.tendrilgraph.process.language.typeql.value.TypeqlFunctions;
import io.tendrilgraph.process.value.Excerpt;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Reads expressions. */
final class TermReader extends TypeqlBaseVisitor<Term> {
  static final TermReader INSTANCE = new TermReader();

  private TermReader() {}

  static Var variable(TerminalNode node) {
    return variable(node.getSymbol());
  }

  static Var variable(Token token) {
    String name = token.getText().substring(1);
    return name.equals("_") ? Var.anonymous(Position.of(token)) : new Var(name, Position.of(token));
  }

  /** Reads the comparator before {@code right}, and checks a pattern that is written out. */
  static Comparison comparison(TypeqlParser.ComparatorContext tree, Term right) {
    Comparison comparison = Comparison.spelt(tree.getText());
    if (comparison == Comparison.LIKE
        && right instanceof Term.Literal literal
        && literal.value() instanceof String pattern) {
      Like.compile(pattern, literal.at());
    }
    return comparison;
  }

  Statement.Comparing comparing(
      List<TypeqlParser.ExpressionContext> sides, TypeqlParser.ComparatorContext comparator) {
    List<Term> terms = all(sides);
    return new Statement.Comparing(
        terms.get(0), comparison(comparator, terms.get(1)), terms.get(1));
  }

  @Override
  public Term visitSubscript(TypeqlParser.SubscriptContext tree) {
    List<Term> operands = all(tree.expression());
    return new Term.Operation(
        operands.size() == 2 ? TypeqlFunctions.MEMBER : TypeqlFunctions.SLICE,
        operands,
        Position.of(tree));
  }

  @Override
  public Term visitNumber(TypeqlParser.NumberContext tree) {
    Position at = Position.of(tree);
    return new Term.Literal(Literals.number(tree.getText(), at), at);
  }

  @Override
  public Term visitNegative(TypeqlParser.NegativeContext tree) {
    return new Term.Operation(
        TypeqlFunctions.NEGATE, List.of(visit(tree.expression())), Position.of(tree));
  }

  @Override
  public Term visitBinary(TypeqlParser.BinaryContext tree) {
    return new Term.Operation(
        Objects.requireNonNull(TypeqlFunctions.OPERATORS.find(tree.operator.getText())),
        all(tree.expression()),
        Position.of(tree.operator));
  }

  @Override
  public Term visitBracketed(TypeqlParser.BracketedContext tree) {
    return visit(tree.expression());
  }

  @Override
  public Term visitList(TypeqlParser.ListContext tree) {
    return new Term.Operation(TypeqlFunctions.LIST, all(tree.expression()), Position.of(tree));
  }

  @Override
  public Term visitCall(TypeqlParser.CallContext tree) {
    return new Term.Invocation(tree.name().getText(), all(tree.expression()), Position.of(tree));
  }

  @Override
  public Term visitVariable(TypeqlParser.VariableContext tree) {
    return variable(tree.VARIABLE());
  }

  @Override
  public Term visitString(TypeqlParser.StringContext tree) {
    return new Term.Literal(Literals.string(tree.getStart()), Position.of(tree));
  }

  @Override
  public Term visitTruth(TypeqlParser.TruthContext tree) {
    return new Term.Literal(Boolean.valueOf(tree.getText()), Position.of(tree));
  }

  /** Only {@code count} can stand without brackets, and only in an assertion. */
  @Override
  public Term visitWord(TypeqlParser.WordContext tree) {
    ParserRuleContext around = tree;
    while (around instanceof TypeqlParser.ExpressionContext) {
      around = around.getParent();
    }
    if (!tree.getText().equals("count") || !(around instanceof TypeqlParser.AssertionContext)) {
      throw Position.of(tree).syntaxError("did not expect " + Excerpt.of(tree.getText()));
    }
    return new Term.Invocation(tree.getText(), List.of(), Position.of(tree));
  }

  @Override
  public Term visitForeignLiteral(TypeqlParser.ForeignLiteralContext tree) {
    String kind = tree.DATE() != null ? "date" : tree.DECIMAL() != null ? "decimal" : "duration";
    throw Position.of(tree).unsupported("A " + kind + " literal");
  }

  @Override
  public Term visitStruct(TypeqlParser.StructContext tree) {
    throw Position.of(tree).unsupported("A struct");
  }

  private List<Term> all(List<TypeqlParser.ExpressionContext> trees) {
    List<Term> terms = new ArrayList<>();
    for (TypeqlParser.ExpressionContext tree : trees) {
      terms.add(visit(tree));
    }
    return terms;
  }
}
