package io.tendrilgraph.process.typeql.read;

import io.tendrilgraph.process.language.Literals;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.typeql.grammar.TypeQlBaseVisitor;
import io.tendrilgraph.process.typeql.grammar.TypeQlParser;
import io.tendrilgraph.process.typeql.model.Statement;
import io.tendrilgraph.process.typeql.model.Term;
import io.tendrilgraph.process.typeql.model.Term.Var;
import io.tendrilgraph.process.typeql.value.Builtin;
import io.tendrilgraph.process.typeql.value.Comparison;
import io.tendrilgraph.process.typeql.value.Like;
import io.tendrilgraph.process.value.Excerpt;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Reads expressions. */
final class TermReader extends TypeQlBaseVisitor<Term> {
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
  static Comparison comparison(TypeQlParser.ComparatorContext tree, Term right) {
    Comparison comparison = Comparison.spelt(tree.getText());
    if (comparison == Comparison.LIKE
        && right instanceof Term.Literal literal
        && literal.value() instanceof String pattern) {
      Like.compile(pattern, literal.at());
    }
    return comparison;
  }

  Statement.Comparing comparing(
      List<TypeQlParser.ExpressionContext> sides, TypeQlParser.ComparatorContext comparator) {
    List<Term> terms = all(sides);
    return new Statement.Comparing(
        terms.get(0), comparison(comparator, terms.get(1)), terms.get(1));
  }

  @Override
  public Term visitSubscript(TypeQlParser.SubscriptContext tree) {
    List<Term> operands = all(tree.expression());
    return new Term.Operation(
        operands.size() == 2 ? Builtin.MEMBER : Builtin.SLICE, operands, Position.of(tree));
  }

  @Override
  public Term visitNumber(TypeQlParser.NumberContext tree) {
    Position at = Position.of(tree);
    return new Term.Literal(Literals.number(tree.getText(), at), at);
  }

  @Override
  public Term visitNegative(TypeQlParser.NegativeContext tree) {
    return new Term.Operation(Builtin.NEGATE, List.of(visit(tree.expression())), Position.of(tree));
  }

  @Override
  public Term visitBinary(TypeQlParser.BinaryContext tree) {
    return new Term.Operation(
        Objects.requireNonNull(Builtin.spelt(tree.operator.getText())),
        all(tree.expression()),
        Position.of(tree.operator));
  }

  @Override
  public Term visitBracketed(TypeQlParser.BracketedContext tree) {
    return visit(tree.expression());
  }

  @Override
  public Term visitList(TypeQlParser.ListContext tree) {
    return new Term.Operation(Builtin.LIST, all(tree.expression()), Position.of(tree));
  }

  @Override
  public Term visitCall(TypeQlParser.CallContext tree) {
    return new Term.Invocation(tree.name().getText(), all(tree.expression()), Position.of(tree));
  }

  @Override
  public Term visitVariable(TypeQlParser.VariableContext tree) {
    return variable(tree.VARIABLE());
  }

  @Override
  public Term visitString(TypeQlParser.StringContext tree) {
    return new Term.Literal(Literals.string(tree.getStart()), Position.of(tree));
  }

  @Override
  public Term visitTruth(TypeQlParser.TruthContext tree) {
    return new Term.Literal(Boolean.valueOf(tree.getText()), Position.of(tree));
  }

  /** Only {@code count} can stand without brackets, and only in an assertion. */
  @Override
  public Term visitWord(TypeQlParser.WordContext tree) {
    ParserRuleContext around = tree;
    while (around instanceof TypeQlParser.ExpressionContext) {
      around = around.getParent();
    }
    if (!tree.getText().equals("count") || !(around instanceof TypeQlParser.AssertionContext)) {
      throw Position.of(tree).syntaxError("did not expect " + Excerpt.of(tree.getText()));
    }
    return new Term.Invocation(tree.getText(), List.of(), Position.of(tree));
  }

  @Override
  public Term visitForeignLiteral(TypeQlParser.ForeignLiteralContext tree) {
    String kind = tree.DATE() != null ? "date" : tree.DECIMAL() != null ? "decimal" : "duration";
    throw Position.of(tree).unsupported("A " + kind + " literal");
  }

  @Override
  public Term visitStruct(TypeQlParser.StructContext tree) {
    throw Position.of(tree).unsupported("A struct");
  }

  private List<Term> all(List<TypeQlParser.ExpressionContext> trees) {
    List<Term> terms = new ArrayList<>();
    for (TypeQlParser.ExpressionContext tree : trees) {
      terms.add(visit(tree));
    }
    return terms;
  }
}
