package io.tendrilgraph.process.language.json.translate;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.function.RelationFunction;
import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.language.json.runtime.Field;
import io.tendrilgraph.process.language.json.syntax.Criterion;
import io.tendrilgraph.process.language.json.syntax.Expression;
import io.tendrilgraph.process.language.json.syntax.JsonStep;
import io.tendrilgraph.process.language.json.value.VirtualFields;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.Case;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.Failure;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.HasId;
import io.tendrilgraph.process.plan.expr.HasLabel;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.expr.IsTrue;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.process.value.NoGraph;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.process.value.RelationTest;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Translates expressions and predicates, folding those that depend only on parameters. */
record ExpressionTranslator(Arguments arguments, Instant now) {
  Expr value(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return new Constant(literal.value());
    }
    if (expression instanceof Expression.Read read) {
      return new Field(read.property(), Field.Use.VALUE);
    }
    if (expression instanceof Expression.Parameter parameter) {
      return arguments.has(parameter.name())
          ? new Constant(arguments.get(parameter.name(), parameter.place()))
          : new Failure(Arguments.notSent(parameter.name(), parameter.place()));
    }
    if (expression instanceof Expression.Calculation calculation) {
      return calculation(calculation);
    }
    if (expression instanceof Expression.Conditional choice) {
      List<Condition> conditions = new ArrayList<>();
      for (Criterion criterion : choice.criteria()) {
        conditions.add(condition(criterion, false));
      }
      return new Case(conditions, values(choice.results()), value(choice.otherwise()));
    }
    return new Constant(
        expression == Expression.Now.DATE_TIME
            ? (Object) now.atOffset(ZoneOffset.UTC)
            : now.toEpochMilli());
  }

  List<Expr> values(Collection<Expression> expressions) {
    List<Expr> exprs = new ArrayList<>(expressions.size());
    for (Expression expression : expressions) {
      exprs.add(value(expression));
    }
    return exprs;
  }

  /** The value of a step's argument, which has no current element. */
  @Nullable Object constant(Expression expression, JsonStep step) {
    Expr expr = value(expression);
    if (expr instanceof Failure failure) {
      throw QueryException.invalid(failure.message());
    }
    if (!(expr instanceof Constant constant)) {
      throw step.invalid("takes only constants, parameters and arithmetic on them.");
    }
    return constant.constant();
  }

  long bound(Expression expression, JsonStep step) {
    Object value = constant(expression, step);
    if (value instanceof Number number
        && number.doubleValue() >= 0
        && number.doubleValue() == Math.rint(number.doubleValue())) {
      return number.longValue();
    }
    String found = Excerpt.of(value);
    throw step.invalid(
        "needs a whole number from 0 up, but "
            + (expression instanceof Expression.Parameter parameter
                ? "the parameter " + Excerpt.of(parameter.name()) + " is "
                : "was given ")
            + found
            + ".");
  }

  /** A condition for rows that are known to be elements. */
  Condition condition(Criterion criterion) {
    return condition(criterion, true);
  }

  private Expr calculation(Expression.Calculation calculation) {
    ScalarFunction operation = ArithmeticCall.of(calculation.operator(), calculation.place());
    List<Expr> operands = values(calculation.operands());
    for (Expr operand : operands) {
      if (operand instanceof Failure) {
        return operand;
      }
    }
    List<@Nullable Object> known = constants(operands);
    if (known == null) {
      return new FunctionCall(operation, operands);
    }
    try {
      return new Constant(operation.apply(known.toArray(), NoGraph.INSTANCE));
    } catch (QueryException fault) {
      return new Failure(String.valueOf(fault.getMessage()));
    }
  }

  private Condition condition(Criterion criterion, boolean onElements) {
    if (criterion instanceof Criterion.Comparison comparison) {
      return comparison(comparison, onElements);
    }
    if (criterion instanceof Criterion.Present present) {
      return new HasResult(new Field(present.property(), Field.Use.COPIED));
    }
    if (criterion instanceof Criterion.Negated negated) {
      return new Not(condition(negated.part(), onElements));
    }
    Criterion.Combined combined = (Criterion.Combined) criterion;
    List<Condition> parts = new ArrayList<>();
    for (Criterion part : combined.parts()) {
      parts.add(condition(part, onElements));
    }
    return combined.all() ? Junction.allOf(parts) : Junction.anyOf(parts);
  }

  private Condition comparison(Criterion.Comparison comparison, boolean onElements) {
    Relation relation = comparison.relation();
    Relation mirrored = relation.mirrored();
    if (mirrored != null
        && !(comparison.subject() instanceof Expression.Read)
        && comparison.operands().get(0) instanceof Expression.Read read) {
      return comparison(new Criterion.Comparison(mirrored, read, comparison.subject()), onElements);
    }
    List<Expr> operands = values(comparison.operands());
    if (comparison.subject() instanceof Expression.Read read) {
      List<@Nullable Object> known = onElements ? constants(operands) : null;
      Condition direct =
          known == null ? null : has(read.property(), new RelationTest(relation, known));
      if (direct != null) {
        return direct;
      }
      operands.add(0, new Field(read.property(), Field.Use.TESTED));
    } else {
      operands.add(0, value(comparison.subject()));
    }
    return new IsTrue(new FunctionCall(new RelationFunction(relation), operands));
  }

  /** The condition that a scan can take to an index, if there is one that means the same. */
  private static @Nullable Condition has(String property, RelationTest test) {
    if (property.equals(VirtualFields.LABEL)) {
      return new HasLabel(test);
    }
    if (property.equals(VirtualFields.ID)) {
      return new HasId(test, false);
    }
    // A missing property compares as null here, while HasProperty never holds for one.
    return Field.isPlain(property) && !test.compile().test(null)
        ? new HasProperty(property, test)
        : null;
  }

  private static @Nullable List<@Nullable Object> constants(List<Expr> exprs) {
    List<@Nullable Object> values = new ArrayList<>();
    for (Expr expr : exprs) {
      if (!(expr instanceof Constant constant)) {
        return null;
      }
      values.add(constant.constant());
    }
    return values;
  }
}
