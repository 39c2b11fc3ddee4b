package io.tendrilgraph.process.language.surrealql.runtime.idiom;

import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.None;
import io.tendrilgraph.process.language.surrealql.value.Records;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.RowsOf;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One arrow, applied to a record or to each record in an array. */
public record ArrowPart(ArrowChain hop) implements Part {
  @Override
  public Data.Change compile(IdiomContext context, RemainingParts rest) {
    return new Running(context.scope.compile(context.scope.optimize(reached())), context, rest);
  }

  private Expr reached() {
    return RowsOf.asRefs(Plan.of(hop.stage()));
  }

  private record Running(Evaluator evaluator, IdiomContext context, RemainingParts rest)
      implements Data.Change {
    @Override
    public @Nullable Object of(@Nullable Object value) {
      Part next = rest.first();
      boolean flattens = next instanceof ArrowPart || next instanceof WherePart;
      if (value instanceof List<?> items) {
        List<?> groups = ofEach(items, next == SymbolPart.ALL);
        return next == SymbolPart.ALL
            ? rest.after().of(groups)
            : rest.of(flattens ? Data.flatten(groups) : groups);
      }
      if (Data.recordOf(value) == None.NONE) {
        return value instanceof Map ? rest.of(None.NONE) : rest.skipToNextMethod();
      }
      // These parts cannot tell a record's id from its object.
      boolean asIds =
          next == null
              || next instanceof ArrowPart
              || next instanceof FieldPart
              || next instanceof DestructurePart;
      Object result = rest.of(ofRecord(value, !asIds));
      return flattens && result instanceof List<?> nested ? Data.flatten(nested) : result;
    }

    private List<?> ofEach(List<?> items, boolean loads) {
      return context.map(
          items,
          item -> {
            if (item instanceof List<?> inner) {
              return ofEach(inner, loads);
            }
            return Data.recordOf(item) == None.NONE ? None.NONE : ofRecord(item, loads);
          });
    }

    private List<?> ofRecord(@Nullable Object value, boolean loads) {
      long cell = context.records.find(Data.recordOf(value));
      List<?> ids =
          cell == Records.MISSING
              ? List.of()
              : Data.items(evaluator.evaluate(cell, null, context.path()));
      return loads ? context.map(ids, context.records::load) : ids;
    }
  }

  @Override
  public List<Expr> children() {
    return List.of(reached());
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return "." + reached();
  }
}
