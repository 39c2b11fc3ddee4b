package io.tendrilgraph.process.language.json.syntax;

import io.tendrilgraph.process.value.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Reads predicates. A list of steps compares a named property; the tree compares expressions. */
final class CriterionReader {
  private static final VariantTable<Comparing> OPERATORS = new VariantTable<>("comparison");
  private static final VariantTable<Criterion> CRITERIA = new VariantTable<>("predicate");

  static {
    comparison("Eq", comparing(Relation.EQ));
    comparison("Neq", (left, right) -> new Criterion.Negated(equal(left, right)));
    comparison("Gt", comparing(Relation.GT));
    comparison("Gte", comparing(Relation.GTE));
    comparison("Lt", comparing(Relation.LT));
    comparison("Lte", comparing(Relation.LTE));
    Function<JsonCursor, Expression> text = node -> new Expression.Literal(node.text());
    test("StartsWith", Relation.STARTS_WITH, text, "value", "prefix");
    test("EndsWith", Relation.ENDS_WITH, text, "value", "suffix");
    test("Contains", Relation.CONTAINS, text, "value", "substring");
    test("IsIn", Relation.IS_IN, ExpressionReader::literal, "value", "values");
    test("Between", Relation.BETWEEN, ExpressionReader::literal, "value", "min", "max");
    Function<JsonCursor, Expression> expression = ExpressionReader::expression;
    CRITERIA
        .listOnly("ContainsExpr", reader(Relation.CONTAINS, expression, "property", "substring"))
        .listOnly("IsInExpr", reader(Relation.IS_IN, expression, "property", "values"))
        .listOnly("BetweenExpr", reader(Relation.BETWEEN, expression, "property", "min", "max"))
        .add("HasKey", node -> new Criterion.Present(node.only("property").text()))
        .add("IsNull", CriterionReader::isNull)
        .add("IsNotNull", node -> new Criterion.Negated(isNull(node)))
        .add("And", node -> new Criterion.Combined(true, parts(node)))
        .add("Or", node -> new Criterion.Combined(false, parts(node)))
        .add("Not", node -> new Criterion.Negated(criterion(node.only("predicate"))))
        .add("Compare", CriterionReader::compare);
  }

  private CriterionReader() {}

  static Criterion criterion(JsonCursor node) {
    return CRITERIA.read(node);
  }

  static Criterion equal(Expression left, Expression right) {
    return new Criterion.Comparison(Relation.EQ, left, right);
  }

  private static Comparing comparing(Relation relation) {
    return (left, right) -> new Criterion.Comparison(relation, left, right);
  }

  private static void comparison(String tag, Comparing comparing) {
    OPERATORS.unit(tag, comparing);
    CRITERIA
        .add(tag, node -> sides(node, comparing, ExpressionReader::literal))
        .listOnly(tag + "Expr", node -> sides(node, comparing, ExpressionReader::expression));
  }

  private static Criterion sides(
      JsonCursor node, Comparing comparing, Function<JsonCursor, Expression> inList) {
    List<Expression> sides = operands(node, inList, "left", "right");
    return comparing.of(sides.get(0), sides.get(1));
  }

  private static void test(
      String tag, Relation relation, Function<JsonCursor, Expression> inList, String... names) {
    CRITERIA.add(tag, reader(relation, inList, names));
  }

  private static Function<JsonCursor, Criterion> reader(
      Relation relation, Function<JsonCursor, Expression> inList, String... names) {
    return node -> {
      List<Expression> all = operands(node, inList, names);
      return new Criterion.Comparison(relation, all.get(0), all.subList(1, all.size()));
    };
  }

  /** The subject and then the operands, which a list of steps writes as {@code inList} reads. */
  private static List<Expression> operands(
      JsonCursor node, Function<JsonCursor, Expression> inList, String... names) {
    List<Expression> operands = new ArrayList<>();
    for (JsonCursor each : node.several(names)) {
      if (node.isTree()) {
        operands.add(ExpressionReader.expression(each));
      } else {
        operands.add(operands.isEmpty() ? ExpressionReader.property(each) : inList.apply(each));
      }
    }
    return operands;
  }

  private static Criterion isNull(JsonCursor node) {
    return equal(ExpressionReader.property(node.only("property")), ExpressionReader.NULL);
  }

  private static List<Criterion> parts(JsonCursor node) {
    return node.only("predicates").nonEmptyList(CriterionReader::criterion);
  }

  private static Criterion compare(JsonCursor node) {
    return OPERATORS
        .read(node.field("op"))
        .of(
            ExpressionReader.expression(node.field("left")),
            ExpressionReader.expression(node.field("right")));
  }

  private interface Comparing {
    Criterion of(Expression left, Expression right);
  }
}
