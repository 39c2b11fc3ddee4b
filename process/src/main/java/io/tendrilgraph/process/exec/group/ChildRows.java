package io.tendrilgraph.process.exec.group;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.BatchResults;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.PropertyReader;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Values;
import io.tendrilgraph.store.read.MultipleValues;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Runs a plan afresh for each row of a batch, and hands on the results of many rows together. A
 * plan that only reads a value runs on the whole batch at once.
 */
final class ChildRows {
  private static final int FULL = 1024;

  /** Takes results in order. */
  interface Sink {
    /** {@code origins} has the input row of each result. The results must not be changed. */
    void accept(Batch results, int[] origins);
  }

  private final Plan plan;
  private final Scope scope;
  private final Demand demand;
  private final Execution execution;
  private final @Nullable BatchResults projection;
  private final @Nullable PropertyReader property;
  private final Column values = new Column();
  private final Batch out = new Batch();
  private @Nullable Subquery subquery;
  private int[] origins = {};
  private boolean severalForOneRow;

  /** With a demand of {@link Demand#FIRSTS}, a row's later results may be left out. */
  ChildRows(Plan plan, Scope scope, Demand demand) {
    this.plan = plan;
    this.scope = scope;
    this.demand = demand;
    execution = scope.execution();
    Stage only = plan.stages().size() == 1 ? plan.stages().get(0) : null;
    projection =
        only instanceof Project project
            ? new BatchResults(scope.forEachRow().compile(project.expr()))
            : null;
    property =
        only instanceof Values read && read.keys().size() == 1
            ? new PropertyReader(read.keys().get(0), execution)
            : null;
  }

  /** Whether the plan runs on whole batches. */
  boolean isDirect() {
    return projection != null || property != null || plan.stages().isEmpty();
  }

  /** Whether a row of the running batch may have more than one result. */
  boolean mayGiveSeveral() {
    return severalForOneRow;
  }

  void run(Batch rows, Sink sink) {
    severalForOneRow = false;
    origins = IntArrays.grow(origins, rows.size(), 0);
    if (plan.stages().isEmpty()) {
      Arrays.setAll(origins, row -> row);
      sink.accept(rows, origins);
      return;
    }
    out.clear();
    if (projection != null) {
      projection.startBatch();
      for (int row = 0; row < rows.size(); row++) {
        addMoved(rows, row, projection.column(), projection.indexOf(rows, row));
      }
    } else if (!readValues(rows)) {
      runSingly(rows, sink);
    }
    sink.accept(out, origins);
  }

  /** The plan's results for one row. */
  Operator from(Batch rows, int row) {
    if (subquery == null) {
      subquery = new Subquery(plan, scope, demand);
    }
    return subquery.from(rows.cell(row), rows.value(row), rows.bulk(row), rows.path(row));
  }

  private boolean readValues(Batch rows) {
    if (property == null) {
      return false;
    }
    values.reserve(rows.size());
    if (!property.read(rows, values)) {
      return false;
    }
    for (int row = 0; row < rows.size(); row++) {
      if (values.type(row) == Column.OBJECT
          && values.objectAt(row) instanceof MultipleValues many) {
        severalForOneRow = true;
        for (Object value : many.values()) {
          values.set(row, value);
          addMoved(rows, row, values, row);
        }
      } else {
        addMoved(rows, row, values, row);
      }
    }
    return true;
  }

  private void addMoved(Batch rows, int row, Column results, int index) {
    if (results.type(index) != Column.ABSENT) {
      origins = IntArrays.grow(origins, out.size() + 1);
      origins[out.size()] = row;
      execution.addMoved(out, results, index, rows.bulk(row), rows.path(row));
    }
  }

  private void runSingly(Batch rows, Sink sink) {
    severalForOneRow = true;
    for (int row = 0; row < rows.size(); row++) {
      Operator results = from(rows, row);
      for (Batch some = results.next();
          some != null;
          some = demand == Demand.FIRSTS ? null : results.next()) {
        origins = IntArrays.grow(origins, out.size() + some.size());
        Arrays.fill(origins, out.size(), out.size() + some.size(), row);
        out.addAll(some);
        if (out.size() >= FULL) {
          sink.accept(out, origins);
          out.clear();
        }
      }
    }
  }
}
