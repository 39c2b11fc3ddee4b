package io.tendrilgraph.process.exec.branch;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.BatchSize;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.exec.subquery.BatchSubquery;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.value.Bulks;
import io.tendrilgraph.process.value.PathNode;
import org.jspecify.annotations.Nullable;

/**
 * Tries the alternatives on one row after another, and gathers their small outputs into batches.
 */
final class FirstMatchOperator implements Operator {
  private final FirstMatch stage;
  private final RowReader input;
  private final Execution execution;
  private final Scope scope;
  private final Demand demand;

  /** Each is opened when a row first needs it. */
  private final @Nullable Subquery[] alternatives;

  private final boolean exact;
  private final boolean gathers;
  private final BatchSize batchSize;
  private final Batch out = new Batch();

  /** The alternatives in their form for a whole batch, where they have one. Made at first need. */
  private @Nullable BatchSubquery @Nullable [] batched;

  private boolean inBatch;
  private boolean firstCopy;
  private @Nullable Operator matched;
  private @Nullable Batch results;
  private int result;
  private long copiesLeft;

  FirstMatchOperator(FirstMatch stage, Operator input, Scope scope, Demand demand) {
    this.stage = stage;
    this.input = new RowReader(input);
    this.scope = scope;
    this.demand = demand;
    execution = scope.execution();
    alternatives = new Subquery[stage.alternatives().size()];
    // A profile lists every alternative.
    for (int i = 0; scope.metrics() != null && i < alternatives.length; i++) {
      alternative(i);
    }
    exact = demand == Demand.EXACT;
    gathers = !stage.has(Trait.MAY_NOT_END);
    batchSize = new BatchSize(demand);
  }

  @Override
  public @Nullable Batch next() {
    out.clear();
    execution.poll();
    while (!batchSize.isReachedBy(out)) {
      if (results != null && result < results.size()) {
        take(results);
      } else if (!gathers && !out.isEmpty()) {
        break;
      } else if (matched != null) {
        pull(matched);
      } else if (copiesLeft > 0) {
        copiesLeft--;
        match();
      } else if ((input.hasRowInHand() || out.isEmpty()) && input.advance()) {
        copiesLeft = exact && stage.mode() == FirstMatch.Mode.EACH_COPY ? input.bulk() : 1;
        firstCopy = true;
        if (input.row() == 0) {
          beginBatch(input.rows());
        }
      } else {
        break;
      }
    }
    return out.orNull();
  }

  private void beginBatch(Batch rows) {
    inBatch = rows.size() >= BatchSubquery.MIN_ROWS;
    if (!inBatch) {
      return;
    }
    if (batched == null) {
      batched = new BatchSubquery[alternatives.length];
      for (int i = 0; i < batched.length; i++) {
        Plan plan = stage.alternatives().get(i);
        // A later alternative would also be run for rows that do not need it, so it must be cheap.
        boolean pays = i == 0 || !plan.contains(Hop.class);
        batched[i] = pays ? BatchSubquery.open(plan, scope, demand) : null;
      }
    }
    for (BatchSubquery together : batched) {
      if (together != null) {
        together.begin(rows);
      }
    }
  }

  private void match() {
    long bulk = stage.mode() == FirstMatch.Mode.WITH_BULK ? input.bulk() : 1;
    for (int i = 0; i < alternatives.length && matched == null; i++) {
      BatchSubquery together = inBatch && firstCopy && batched != null ? batched[i] : null;
      pull(
          together == null
              ? alternative(i).from(input.cell(), input.value(), bulk, input.path())
              : together.from(input.row(), bulk));
    }
    firstCopy = false;
    if (matched == null && stage.orRow()) {
      out.add(input.cell(), input.value(), Bulks.multiply(bulk, factor()), input.path());
    }
  }

  private Subquery alternative(int index) {
    Subquery opened = alternatives[index];
    if (opened == null) {
      opened = new Subquery(stage.alternatives().get(index), scope, demand);
      alternatives[index] = opened;
    }
    return opened;
  }

  private void pull(Operator from) {
    results = from.next();
    result = 0;
    matched = results == null ? null : from;
  }

  /** The part of the row's bulk that did not go into the alternative. */
  private long factor() {
    return switch (stage.mode()) {
      case RESULTS_ONLY -> input.bulk();
      case EACH_COPY -> exact ? 1 : input.bulk();
      case WITH_BULK -> 1;
    };
  }

  /** Whether a batch of results goes on unchanged. */
  private boolean goesOnWhole(Batch from) {
    return factor() == 1
        && (stage.mode() != FirstMatch.Mode.RESULTS_ONLY
            || (execution.tracking() == Tracking.NOTHING && from.totalBulk() == from.size()));
  }

  private void take(Batch from) {
    if (result == 0 && goesOnWhole(from)) {
      out.addAll(from);
      result = from.size();
      return;
    }
    long cell = from.cell(result);
    Object value = from.value(result);
    long bulk = from.bulk(result);
    boolean resultsOnly = stage.mode() == FirstMatch.Mode.RESULTS_ONLY;
    PathNode path = resultsOnly ? execution.moved(input.path(), cell, value) : from.path(result);
    if (resultsOnly && exact && bulk > 1) {
      // Gremlin hands these out one by one, and an optional() further on can tell.
      from.setBulk(result, bulk - 1);
      bulk = 1;
    } else {
      result++;
    }
    out.add(cell, value, Bulks.multiply(bulk, factor()), path);
  }

  @Override
  public void reset() {
    matched = null;
    results = null;
    copiesLeft = 0;
    batchSize.reset();
    input.reset();
  }
}
