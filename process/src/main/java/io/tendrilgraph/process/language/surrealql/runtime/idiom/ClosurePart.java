package io.tendrilgraph.process.language.surrealql.runtime.idiom;

import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.None;
import io.tendrilgraph.process.language.surrealql.value.SurrealqlCall;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An array function that takes a closure.
 *
 * @param asMethod whether it was written as one, which decides the error for another value
 */
public record ClosurePart(
    Use use, Slot item, @Nullable Slot index, Expr body, boolean asMethod, Position at)
    implements Part {
  /** What is made of the closure's results. */
  public enum Use {
    MAP,
    FILTER,
    FIND,
    ANY,
    ALL;

    public static @Nullable Use named(String name) {
      return switch (name) {
        case "map" -> MAP;
        case "filter" -> FILTER;
        case "find" -> FIND;
        case "any" -> ANY;
        case "all" -> ALL;
        default -> null;
      };
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Override
  public Data.Change compile(IdiomContext frame, RemainingParts rest) {
    Evaluator evaluator = frame.scope.compile(body);
    Execution execution = frame.scope.execution();
    return value -> {
      if (!(value instanceof List<?> items)) {
        String shown = frame.records.show(value);
        throw asMethod
            ? MethodPart.noSuchMethod(use.toString(), shown, at)
            : SurrealqlCall.incorrect(
                "array::" + use, "argument 1 must be an array, not " + shown, at);
      }
      long[] place = {0};
      Data.Change closure =
          each -> {
            execution.poll();
            PathNode outer =
                index == null ? frame.path() : index.bind(frame.path(), Cells.VALUE, place[0]++);
            return frame.evaluate(evaluator, execution.bind(item, outer, each));
          };
      return rest.of(use == Use.MAP ? frame.map(items, closure) : byTruth(items, closure));
    };
  }

  private @Nullable Object byTruth(List<?> items, Data.Change closure) {
    List<@Nullable Object> passed = new ArrayList<>();
    for (Object each : items) {
      if (!Data.isTrue(closure.of(each))) {
        if (use == Use.ALL) {
          return false;
        }
      } else if (use == Use.FIND || use == Use.ANY) {
        return use == Use.FIND ? each : true;
      } else {
        passed.add(each);
      }
    }
    return use == Use.FILTER ? passed : use == Use.FIND ? None.NONE : use == Use.ALL;
  }

  @Override
  public boolean isMethod() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.BINDS, Trait.MAY_FAIL);
  }

  @Override
  public String toString() {
    return "." + use + "(|" + item + (index == null ? "" : "," + index) + "|" + body + ")";
  }
}
