package io.tendrilgraph.process.language.json.syntax;

import io.tendrilgraph.process.function.MathFunction;
import io.tendrilgraph.process.language.json.value.VirtualFields;
import java.util.ArrayList;
import java.util.List;

/** Reads expressions, and the inputs and bounds that may hold one. */
final class ExpressionReader {
  static final Expression NULL = new Expression.Literal(null);

  private static final VariantTable<Expression> EXPRESSIONS =
      new VariantTable<Expression>("expression")
          .add("Property", ExpressionReader::property)
          .unit("Id", new Expression.Read(VirtualFields.ID))
          .unit("Timestamp", Expression.Now.MILLISECONDS)
          .unit("DateTimeNow", Expression.Now.DATE_TIME)
          .add("Constant", ExpressionReader::literal)
          .add("Param", node -> new Expression.Parameter(node.text(), node.place()))
          .add("Add", node -> binary(MathFunction.ADD, node))
          .add("Sub", node -> binary(MathFunction.SUBTRACT, node))
          .add("Mul", node -> binary(MathFunction.MULTIPLY, node))
          .add("Div", node -> binary(MathFunction.DIVIDE, node))
          .add("Mod", node -> binary(MathFunction.REMAINDER, node))
          .add("Neg", node -> calculation(MathFunction.NEGATE, List.of(node.only("expr")), node))
          .add("Case", ExpressionReader::conditional);

  private static final VariantTable<Expression> INPUTS =
      new VariantTable<Expression>("input")
          .add("Value", ExpressionReader::literal)
          .add("Expr", ExpressionReader::expression);

  private static final VariantTable<Expression> BOUNDS =
      new VariantTable<Expression>("bound")
          .add("Literal", ExpressionReader::count)
          .add("Expr", ExpressionReader::expression);

  private ExpressionReader() {}

  static Expression expression(JsonCursor node) {
    return EXPRESSIONS.read(node);
  }

  static Expression input(JsonCursor node) {
    return INPUTS.read(node);
  }

  static Expression bound(JsonCursor node) {
    return BOUNDS.read(node);
  }

  static Expression literal(JsonCursor node) {
    return new Expression.Literal(LiteralReader.value(node));
  }

  static Expression count(JsonCursor node) {
    return new Expression.Literal(node.count());
  }

  static Expression property(JsonCursor node) {
    return new Expression.Read(node.text());
  }

  private static Expression binary(MathFunction operator, JsonCursor node) {
    return calculation(operator, node.several("left", "right"), node);
  }

  private static Expression calculation(
      MathFunction operator, List<JsonCursor> operands, JsonCursor node) {
    List<Expression> read = new ArrayList<>();
    for (JsonCursor operand : operands) {
      read.add(expression(operand));
    }
    return new Expression.Calculation(operator, read, node.place());
  }

  private static Expression conditional(JsonCursor node) {
    List<Criterion> criteria = new ArrayList<>();
    List<Expression> results = new ArrayList<>();
    for (List<JsonCursor> branch :
        node.field("when_then").list(each -> each.several("when", "then"))) {
      criteria.add(CriterionReader.criterion(branch.get(0)));
      results.add(expression(branch.get(1)));
    }
    return new Expression.Conditional(
        criteria, results, node.optional("else_expr").orElse(ExpressionReader::expression, NULL));
  }
}
