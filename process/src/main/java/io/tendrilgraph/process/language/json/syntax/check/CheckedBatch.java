package io.tendrilgraph.process.language.json.syntax.check;

import io.tendrilgraph.process.language.json.syntax.Dialect;
import io.tendrilgraph.process.language.json.syntax.Entry;
import io.tendrilgraph.process.language.json.syntax.JsonStep;
import io.tendrilgraph.process.language.json.syntax.QueryBatch;
import io.tendrilgraph.process.language.json.syntax.StreamAction;
import io.tendrilgraph.process.language.json.syntax.VariableName;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.value.Nesting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A batch that has passed the static checks, with the row types that they inferred. It can be run
 * many times.
 */
public final class CheckedBatch {
  private final QueryBatch batch;
  private final Declarations variables;
  private final StepChecker steps;
  private final IdentityHashMap<Entry.Query, RowType> results = new IdentityHashMap<>();
  private final IdentityHashMap<Entry.Query, Tracking> tracking = new IdentityHashMap<>();
  private final Set<String> returned = new LinkedHashSet<>();
  private final boolean writes;

  /** Checks a batch, and throws a {@link QueryException} at its first fault. */
  public CheckedBatch(QueryBatch batch, Nesting nesting) {
    this.batch = batch;
    List<Entry.Query> queries = Entry.queries(batch.entries());
    List<JsonStep> all =
        queries.stream().flatMap(query -> JsonStep.within(query.steps()).stream()).toList();
    Optional<JsonStep> write = all.stream().filter(JsonStep::writes).findFirst();
    writes = write.isPresent();
    if (write.isPresent() && !batch.mayWrite()) {
      throw write
          .get()
          .place()
          .malformed(write.get().tag() + " writes, but this is a read request.");
    }
    Set<String> names = Entry.names(batch.entries());
    if (batch.returns().isEmpty() && batch.dialect() == Dialect.LIST) {
      returned.addAll(names);
    }
    names.addAll(storedBy(all));
    variables = new Declarations(names);
    steps = new StepChecker(batch.dialect(), nesting, variables);
    check(batch.entries());
    for (VariableName name : batch.returns()) {
      variables.check(name);
      returned.add(name.text());
    }
    settleTracking(queries, all);
  }

  public QueryBatch batch() {
    return batch;
  }

  public boolean writes() {
    return writes;
  }

  /** The variables that the response shows, in order. */
  public Set<String> returned() {
    return Collections.unmodifiableSet(returned);
  }

  public RowType inputOf(JsonStep step) {
    return steps.inputOf(step);
  }

  /** The shape that a Select or an Inject expects of its variable. */
  public RowType expectedBy(JsonStep step) {
    return steps.expectedBy(step);
  }

  public RowType resultOf(Entry.Query query) {
    return Objects.requireNonNull(results.get(query));
  }

  /** The shape that a variable has at the end, if the last step to name it runs. */
  public RowType finalShapeOf(String variable) {
    return variables.shapeOf(variable);
  }

  public Tracking trackingOf(Entry.Query query) {
    return Objects.requireNonNull(tracking.get(query));
  }

  private void check(List<Entry> entries) {
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i) instanceof Entry.Query query) {
        checkGuard(query.guard(), i == 0);
        RowType shape = steps.check(query.steps());
        results.put(query, shape);
        if (query.name() != null) {
          variables.declare(query.name(), shape);
        }
      } else if (entries.get(i) instanceof Entry.ForEach loop) {
        check(loop.body());
        if (batch.dialect() == Dialect.LIST) {
          Entry.names(loop.body())
              .forEach(name -> variables.declare(name, variables.shapeOf(name).collected()));
        }
      }
    }
  }

  private void checkGuard(Entry.@Nullable Guard guard, boolean isFirst) {
    if (guard != null && guard.variable() != null) {
      variables.check(guard.variable());
    } else if (guard != null && isFirst) {
      throw guard.place().invalid("no entry comes before this one.");
    }
  }

  /**
   * Select and Inject carry rows between entries with their paths, so the entries at both ends must
   * track as much as either needs.
   */
  private void settleTracking(List<Entry.Query> queries, List<JsonStep> all) {
    Set<String> carried = loadedBy(all);
    List<Entry.Query> linked = new ArrayList<>();
    Tracking shared = Tracking.NOTHING;
    for (Entry.Query query : queries) {
      List<JsonStep> own = JsonStep.within(query.steps());
      Tracking needed = RequiredTracking.of(own);
      tracking.put(query, needed);
      if (carried.contains(query.name())
          || !loadedBy(own).isEmpty()
          || !Collections.disjoint(carried, storedBy(own))) {
        linked.add(query);
        shared = needed.compareTo(shared) > 0 ? needed : shared;
      }
    }
    for (Entry.Query query : linked) {
      tracking.put(query, shared);
    }
  }

  private static Set<String> storedBy(List<JsonStep> steps) {
    Set<String> names = new LinkedHashSet<>();
    for (JsonStep step : steps) {
      if (step.action() instanceof StreamAction.Store store) {
        names.add(store.variable());
      }
    }
    return names;
  }

  private static Set<String> loadedBy(List<JsonStep> steps) {
    Set<String> names = new HashSet<>();
    for (JsonStep step : steps) {
      if (step.action() instanceof StreamAction.Load load) {
        names.add(load.variable().text());
      }
    }
    return names;
  }
}
