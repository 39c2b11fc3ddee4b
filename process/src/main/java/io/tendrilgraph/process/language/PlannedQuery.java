package io.tendrilgraph.process.language;

import io.tendrilgraph.process.error.ErrorCode;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.error.QueryLimitException;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.stage.SingleRow;
import io.tendrilgraph.process.value.PlainValues;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.jspecify.annotations.Nullable;

/**
 * A query that becomes one plan. A language supplies the translation, and this runs it.
 *
 * @param translator gives a plan which turns one empty row into one row whose value is the result,
 *     a {@linkplain PlainValues plain value}
 */
public record PlannedQuery(Function<Translation, Plan> translator) implements ParsedQuery {
  /** JSON writers and drivers recurse, and refuse or overflow not far beyond this. */
  private static final int DEEPEST_RESULT = 900;

  @Override
  public Answer run(GraphTraversalSource g, Map<String, ?> parameters) {
    Translation translation = new Translation(g, parameters);
    boolean finished = false;
    try {
      Plan plan = plan(translation);
      Object result = Plans.first(g, plan, translation.tracking());
      checkDepth(result, 0);
      finished = true;
      return new Answer(result, translation.warnings());
    } catch (QueryLimitException | ArithmeticException limit) {
      throw new QueryException(ErrorCode.INVALID_QUERY, String.valueOf(limit.getMessage()), limit);
    } catch (StackOverflowError overflow) {
      throw tooDeep();
    } finally {
      if (!finished && translation.writes()) {
        g.getGraph().tx().rollback();
      }
    }
  }

  @Override
  public String explain(GraphTraversalSource g, Map<String, ?> parameters) {
    try {
      Translation translation = new Translation(g, parameters);
      return Plans.explain(Plans.traversal(g, plan(translation), translation.tracking()).asAdmin());
    } catch (StackOverflowError overflow) {
      throw tooDeep();
    }
  }

  private Plan plan(Translation translation) {
    List<Stage> stages = new ArrayList<>(translator.apply(translation).stages());
    stages.add(0, SingleRow.INSTANCE);
    return new Plan(stages);
  }

  private static void checkDepth(@Nullable Object value, int depth) {
    if (value == null || value instanceof String || value instanceof Number) {
      return;
    }
    if (depth > DEEPEST_RESULT) {
      throw QueryException.invalid(
          "The result is nested more than " + DEEPEST_RESULT + " levels deep.");
    }
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> checkDepth(item, depth + 1));
    } else if (value instanceof Collection<?> items) {
      for (Object item : items) {
        checkDepth(item, depth + 1);
      }
    }
  }

  private static QueryException tooDeep() {
    return QueryException.invalid(
        "The query, or a value that it builds, is nested too deeply to run.");
  }
}
