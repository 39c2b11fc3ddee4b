package io.tendrilgraph.process.language.json;

import io.tendrilgraph.process.error.ErrorCode;
import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.error.QueryLimitException;
import io.tendrilgraph.process.language.Plans;
import io.tendrilgraph.process.language.Sources;
import io.tendrilgraph.process.language.json.runtime.Variable;
import io.tendrilgraph.process.language.json.runtime.Variables;
import io.tendrilgraph.process.language.json.runtime.WithPrelude;
import io.tendrilgraph.process.language.json.syntax.Dialect;
import io.tendrilgraph.process.language.json.syntax.Entry;
import io.tendrilgraph.process.language.json.syntax.check.CheckedBatch;
import io.tendrilgraph.process.language.json.syntax.check.RowType;
import io.tendrilgraph.process.language.json.translate.Arguments;
import io.tendrilgraph.process.language.json.translate.Translator;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.stage.Count;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.process.value.Nesting;
import io.tendrilgraph.structure.RefGraph;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.jspecify.annotations.Nullable;

/** One run of a batch with its parameters, in the calling thread's transaction. */
public final class BatchRun {
  private final GraphTraversalSource g;
  private final CheckedBatch batch;
  private final Arguments arguments;
  private final Variables variables;
  private final Instant now = Instant.ofEpochMilli(System.currentTimeMillis());

  public BatchRun(GraphTraversalSource g, CheckedBatch batch, Map<String, ?> parameters) {
    RefGraph graph = Sources.readable(g);
    if (batch.writes()) {
      Sources.checkWritable(g);
    }
    this.g = g;
    this.batch = batch;
    arguments = Arguments.of(parameters, batch.batch().parameterTypes(), Nesting.of(graph));
    variables = new Variables(graph);
  }

  /**
   * Runs every entry and gives the response. If a batch that writes fails, the transaction is
   * rolled back, so that nobody can commit half of it.
   */
  public Map<String, @Nullable Object> respond() {
    boolean finished = false;
    try {
      run(batch.batch().entries(), arguments);
      finished = true;
    } finally {
      if (!finished && batch.writes()) {
        g.getGraph().tx().rollback();
      }
    }
    return Responses.of(batch, variables);
  }

  /** The plan of each entry. If there are several, each stands under its name. */
  public String explain() {
    List<Entry> entries = batch.batch().entries();
    return entries.size() == 1 && entries.get(0) instanceof Entry.Query only
        ? explain(only, arguments)
        : explain(entries, arguments).stripTrailing();
  }

  private String explain(List<Entry> entries, Arguments inForce) {
    StringBuilder text = new StringBuilder();
    for (Entry entry : entries) {
      if (entry instanceof Entry.Query query) {
        text.append(Objects.toString(query.name(), "query"))
            .append(":\n")
            .append(explain(query, inForce).indent(2));
      } else if (entry instanceof Entry.ForEach loop) {
        // The body needs its parameters, so it is shown for the first turn, if there is one.
        List<Arguments> turns =
            inForce.has(loop.parameter())
                ? inForce.each(loop.parameter(), loop.place())
                : List.of();
        text.append("forEach ")
            .append(loop.parameter())
            .append(":\n")
            .append(turns.isEmpty() ? "" : explain(loop.body(), turns.get(0)).indent(2));
      }
    }
    return text.toString();
  }

  private String explain(Entry.Query query, Arguments inForce) {
    return Plans.explain(
        Plans.traversal(g, translator(inForce).rowsOf(query), batch.trackingOf(query)).asAdmin());
  }

  /** The last entry's rows. Any entries before it run when the first row is asked for. */
  public <E> GraphTraversal<E, E> traversal() {
    List<Entry> entries = batch.batch().entries();
    if (entries.isEmpty() || !(entries.get(entries.size() - 1) instanceof Entry.Query last)) {
      throw QueryException.invalid("Only a request that ends with a Query entry has a traversal.");
    }
    Plan plan = translator(arguments).rowsOf(last);
    List<Entry> earlier = entries.subList(0, entries.size() - 1);
    if (!earlier.isEmpty() || last.guard() != null) {
      BooleanSupplier prelude =
          () -> {
            variables.clear();
            return holds(last.guard(), run(earlier, arguments));
          };
      plan = Plan.of(new WithPrelude(Entry.names(earlier), prelude, batch.writes(), plan));
    }
    return Plans.traversal(g, plan, batch.trackingOf(last));
  }

  /** Returns the size of the last entry's result. */
  private long run(List<Entry> entries, Arguments inForce) {
    long size = 0;
    for (Entry entry : entries) {
      if (entry instanceof Entry.Query query) {
        size = holds(query.guard(), size) ? run(query, inForce) : 0;
      } else {
        size = run((Entry.ForEach) entry, inForce);
      }
    }
    return size;
  }

  private long run(Entry.Query query, Arguments inForce) {
    Variable<RowType> result =
        query.name() == null ? variables.apart("result") : variables.get(query.name());
    Translator translator = translator(inForce);
    List<Stage> stages = new ArrayList<>(translator.rowsOf(query).stages());
    stages.add(translator.save(result, query.name(), batch.resultOf(query)));
    // The rows stay in the variable, and one traverser comes out.
    stages.add(Count.INSTANCE);
    try {
      Plans.first(g, new Plan(stages), batch.trackingOf(query));
    } catch (QueryLimitException | ArithmeticException limit) {
      throw new QueryException(
          ErrorCode.INVALID_QUERY,
          query.place().describe(String.valueOf(limit.getMessage())),
          limit);
    }
    long size = sizeOf(result);
    if (query.name() == null) {
      result.clear();
    }
    return size;
  }

  /** Returns 1 if the last entry of any turn gave something, and else 0. */
  private long run(Entry.ForEach loop, Arguments inForce) {
    Map<String, Variable<RowType>> collected = new HashMap<>();
    if (batch.batch().dialect() == Dialect.LIST) {
      Entry.names(loop.body()).forEach(name -> collected.put(name, variables.apart(name)));
    }
    boolean gaveAny = false;
    for (Arguments turn : inForce.each(loop.parameter(), loop.place())) {
      Interruption.poll();
      collected.keySet().forEach(name -> variables.get(name).clear());
      gaveAny |= run(loop.body(), turn) > 0;
      collected.forEach((name, all) -> collect(variables.get(name), all, loop));
    }
    collected.forEach(
        (name, all) -> {
          variables.get(name).clear();
          collect(all, variables.get(name), loop);
          all.clear();
        });
    return gaveAny ? 1 : 0;
  }

  private static void collect(Variable<RowType> from, Variable<RowType> into, Entry.ForEach loop) {
    RowType shape = from.shape();
    if (shape == null) {
      return;
    }
    RowType added = shape.collected();
    RowType sofar = Objects.requireNonNullElse(into.shape(), added);
    if (!sofar.agreesWith(added)) {
      throw loop.place()
          .invalid(
              "the variable "
                  + Excerpt.of(from.toString())
                  + " holds "
                  + sofar.form().description()
                  + " in one turn and "
                  + added.form().description()
                  + " in another.");
    }
    into.append(sofar.joined(added), from);
  }

  private boolean holds(Entry.@Nullable Guard guard, long previousSize) {
    if (guard == null) {
      return true;
    }
    long size =
        guard.variable() == null ? previousSize : sizeOf(variables.get(guard.variable().text()));
    return size >= guard.least() && size <= guard.most();
  }

  private static long sizeOf(Variable<RowType> variable) {

    RowType shape = variable.shape();
    if (shape != null && variable.size() > 0) {
      if (shape.form() == RowType.Form.COUNT && variable.firstValue() instanceof Long count) {
        return count;
      }
      if (shape.form() == RowType.Form.EXISTS && variable.firstValue() instanceof Boolean exists) {
        return exists ? 1 : 0;
      }
    }
    return variable.size();
  }

  private Translator translator(Arguments inForce) {
    return new Translator(batch, variables, inForce, now);
  }
}
