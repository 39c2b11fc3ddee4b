package io.tendrilgraph.process.language.surrealql.value;

import io.tendrilgraph.process.function.TotalFunction;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.value.GraphContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The changes between the forms of a record. Any other value stays as it is. */
public enum RecordFunction implements TotalFunction {
  /** See {@link Records#load}. */
  LOAD,
  /** See {@link Records#named}. */
  NAMED;

  public Expr of(Expr operand) {
    return new FunctionCall(this, operand);
  }

  @Override
  public @Nullable Object apply(@Nullable Object[] operands, GraphContext context) {
    Records records = new Records(context);
    return this == LOAD ? records.load(operands[0]) : records.named(operands[0]);
  }

  @Override
  public boolean acceptsRefs() {
    return true;
  }

  @Override
  public boolean keepsValues() {
    return this == NAMED;
  }

  @Override
  public boolean alwaysGivesResult() {
    return true;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
