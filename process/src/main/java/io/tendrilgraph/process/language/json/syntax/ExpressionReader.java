package io.tendrilgraph.process.language.json.syntax;

import io.tendrilgraph.process.language.json.value.Arithmetic;
import io.tendrilgraph.process.language.json.value.Field;
import java.util.ArrayList;
import java.util.List;

/** Reads expressions, and the inputs and bounds that may hold one. */
final class ExpressionReader {
  static final Expression NULL = new Expression.Literal(null);

  private static final Tags<Expression> EXPRESSIONS =
      new Tags<Expression>("expression")
          .add("Property", ExpressionReader::property)
          .unit("Id", new Expression.Read(Field.ID))
          .unit("Timestamp", Expression.Now.MILLISECONDS)
          .unit("DateTimeNow", Expression.Now.DATE_TIME)
          .add("Constant", ExpressionReader::literal)
          .add("Param", node -> new Expression.Parameter(node.text(), node.place()))
          .add("Add", node -> binary(Arithmetic.ADD, node))
          .add("Sub", node -> binary(Arithmetic.SUB, node))
          .add("Mul", node -> binary(Arithmetic.MUL, node))
          .add("Div", node -> binary(Arithmetic.DIV, node))
          .add("Mod", node -> binary(Arithmetic.MOD, node))
          .add("Neg", node -> calculation(Arithmetic.NEG, List.of(node.only("expr")), node))
          .add("Case", ExpressionReader::conditional);

  private static final Tags<Expression> INPUTS =
      new Tags<Expression>("input")
          .add("Value", ExpressionReader::literal)
          .add("Expr", ExpressionReader::expression);

  private static final Tags<Expression> BOUNDS =
      new Tags<Expression>("bound")
          .add("Literal", ExpressionReader::count)
          .add("Expr", ExpressionReader::expression);

  private ExpressionReader() {}

  static Expression expression(Node node) {
    return EXPRESSIONS.read(node);
  }

  static Expression input(Node node) {
    return INPUTS.read(node);
  }

  static Expression bound(Node node) {
    return BOUNDS.read(node);
  }

  static Expression literal(Node node) {
    return new Expression.Literal(LiteralReader.value(node));
  }

  static Expression count(Node node) {
    return new Expression.Literal(node.count());
  }

  static Expression property(Node node) {
    return new Expression.Read(node.text());
  }

  private static Expression binary(Arithmetic operator, Node node) {
    return calculation(operator, node.several("left", "right"), node);
  }

  private static Expression calculation(Arithmetic operator, List<Node> operands, Node node) {
    List<Expression> read = new ArrayList<>();
    for (Node operand : operands) {
      read.add(expression(operand));
    }
    return new Expression.Calculation(operator, read, node.place());
  }

  private static Expression conditional(Node node) {
    List<Criterion> criteria = new ArrayList<>();
    List<Expression> results = new ArrayList<>();
    for (List<Node> branch : node.field("when_then").list(each -> each.several("when", "then"))) {
      criteria.add(CriterionReader.criterion(branch.get(0)));
      results.add(expression(branch.get(1)));
    }
    return new Expression.Conditional(
        criteria, results, node.optional("else_expr").orElse(ExpressionReader::expression, NULL));
  }
}
