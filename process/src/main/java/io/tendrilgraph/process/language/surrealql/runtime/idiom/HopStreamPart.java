package io.tendrilgraph.process.language.surrealql.runtime.idiom;

import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.Records;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.OpaqueNode;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.RowsOf;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Subqueries;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A run of arrows from one record, executed as a stream of hops. No list is built between the hops,
 * and a following {@code distinct()} or count runs on the stream.
 *
 * @param times how often the hops are taken: more than once for a recursion of one depth
 * @param then what is applied to the list of ids reached
 * @param general the parts as they were written, for any other value
 */
public record HopStreamPart(
    ArrowChain hops,
    int times,
    Taking taking,
    List<Part> then,
    boolean flattens,
    List<Part> general)
    implements Part, OpaqueNode {
  /** How the stream is reduced to a result. */
  public enum Taking {
    ALL,
    DISTINCT,
    COUNT,
    DISTINCT_COUNT
  }

  /** Whether the result is just the list of ids reached. */
  public boolean isBare() {
    return then.isEmpty() && taking == Taking.ALL;
  }

  /** This part and a method after it as one, or null if they cannot be. */
  public @Nullable HopStreamPart with(MethodPart method) {
    boolean isList = then.isEmpty() && !isCount() && method.arguments().isEmpty();
    Taking taken =
        switch (method.name()) {
          case "distinct", "array::distinct" -> Taking.DISTINCT;
          case "len", "array::len", "count" ->
              taking == Taking.ALL ? Taking.COUNT : Taking.DISTINCT_COUNT;
          default -> null;
        };
    return !isList || taken == null
        ? null
        : new HopStreamPart(
            hops, times, taken, then, flattens, List.of(new GroupPart(general), method));
  }

  /** The hops from one kind of record. */
  public Plan from(ElementKind kind) {
    Plan plan = hops.times(times).from(kind, isDistinct());
    if (times == 1) {
      return plan;
    }
    List<Stage> stages = new ArrayList<>(plan.stages());
    stages.add(
        0,
        new Filter(
            new LevelsDiffer(
                hops.times(times - 1).from(kind, false),
                hops.from(hops.legs().size() * (times - 1) % 2 == 0 ? kind : other(kind), false))));
    return new Plan(stages);
  }

  private boolean isDistinct() {
    return taking == Taking.DISTINCT || taking == Taking.DISTINCT_COUNT;
  }

  private boolean isCount() {
    return taking == Taking.COUNT || taking == Taking.DISTINCT_COUNT;
  }

  private static ElementKind other(ElementKind kind) {
    return kind == ElementKind.VERTEX ? ElementKind.EDGE : ElementKind.VERTEX;
  }

  private Expr results(ElementKind kind) {
    return isCount() ? Subqueries.count(from(kind)) : RowsOf.asRefs(from(kind));
  }

  @Override
  public Data.Change compile(IdiomContext context, RemainingParts rest) {
    return new Data.Change() {
      private final @Nullable Evaluator[] byKind = new Evaluator[2];
      private final RemainingParts finish = RemainingParts.of(then, context);
      private @Nullable RemainingParts otherwise;

      @Override
      public @Nullable Object of(@Nullable Object value) {
        long cell = context.records.find(Data.recordOf(value));
        if (cell == Records.MISSING) {
          otherwise = otherwise == null ? RemainingParts.of(general, context) : otherwise;
          return rest.of(otherwise.of(value));
        }
        ElementKind kind = Cells.kind(cell);
        Evaluator evaluator = byKind[kind.ordinal()];
        if (evaluator == null) {
          evaluator = context.scope.compile(context.scope.optimize(results(kind)));
          byKind[kind.ordinal()] = evaluator;
        }
        Object result = finish.of(evaluator.evaluate(cell, null, context.path()));
        return rest.of(
            flattens && result instanceof List<?> nested ? Data.flatten(nested) : result);
      }
    };
  }

  @Override
  public boolean isMethod() {
    return general.stream().anyMatch(Part::isMethod);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.MAY_FAIL, Trait.MAY_NOT_END);
  }

  /** Looks at one form of the hidden parts, as all the forms hold the same expressions. */
  @Override
  public boolean has(Trait trait) {
    if (traits().contains(trait) || hops.has(trait)) {
      return true;
    }
    for (Part part : then) {
      if (part.has(trait)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return (isCount() ? ".count(" : ".list(")
        + hops.from(ElementKind.VERTEX, isDistinct())
        + (times == 1 ? ")" : ",times(" + times + "))")
        + Idiom.show(then)
        + (flattens && !then.isEmpty() ? ".flatten()" : "");
  }
}
