package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.process.plan.pattern.LabelMatch;
import io.tendrilgraph.process.plan.pattern.Match;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.ScanEntry;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.util.MutableMetrics;
import org.jspecify.annotations.Nullable;

/**
 * Where in a query an operator runs.
 *
 * @param loop the innermost loop around it
 * @param inLoopBody whether it is fed by that loop pass after pass, rather than begun afresh for
 *     each row
 * @param start the row that the innermost plan which is begun afresh was begun from
 * @param metrics where to report, under {@code profile()}
 */
public record Scope(
    Execution execution,
    @Nullable LoopState loop,
    boolean inLoopBody,
    @Nullable Batch start,
    @Nullable MutableMetrics metrics) {
  public Scope(Execution execution) {
    this(execution, null, false, null, null);
  }

  public Scope insideLoop(LoopState state) {
    return new Scope(execution, state, true, start, metrics);
  }

  /** The scope of a plan that is begun afresh for each row. */
  public Scope forEachRow() {
    return inLoopBody ? new Scope(execution, loop, false, start, metrics) : this;
  }

  /** The scope of a plan that is begun afresh for each row that {@code newStart} is given. */
  public Scope beginningAt(Batch newStart) {
    return new Scope(execution, loop, false, newStart, metrics);
  }

  /** What was bound before the running plan began. */
  public @Nullable PathNode pathAtStart() {
    return start == null ? null : start.path(0);
  }

  public Scope reportingTo(@Nullable MutableMetrics newMetrics) {
    return new Scope(execution, loop, inLoopBody, start, newMetrics);
  }

  /** Opens a plan's stages, each for the demand of the one after it. */
  public Operator open(Plan plan, Operator input, Demand demand) {
    List<Stage> stages = plan.stages();
    Demand[] demands = new Demand[stages.size()];
    Demand needed = demand;
    for (int i = stages.size() - 1; i >= 0; i--) {
      demands[i] = needed;
      needed = stages.get(i).needs(needed, execution.tracking());
    }
    Operator operator = input;
    for (int i = 0; i < stages.size(); i++) {
      operator =
          metrics == null
              ? open(stages.get(i), operator, demands[i])
              : openProfiled(stages.get(i), operator, demands[i], metrics);
      LooksAhead.inform(operator, stages, i + 1, this);
    }
    return operator;
  }

  /**
   * Opens one stage. Under {@code profile()} only the stages inside it get metrics of their own.
   */
  public Operator open(Stage stage, Operator input, Demand demand) {
    return execution
        .operators()
        .open(stage, input, this, execution.mergesShow() ? Demand.EXACT : demand);
  }

  private Operator openProfiled(Stage stage, Operator input, Demand demand, MutableMetrics parent) {
    MutableMetrics nested =
        new MutableMetrics(parent.getId() + "/" + parent.getNested().size(), stage.toString());
    parent.addNested(nested);
    ProfilingOperator upstream = new ProfilingOperator(input);
    return new ProfilingOperator(
        reportingTo(nested).open(stage, upstream, demand), nested, upstream);
  }

  /** Optimises a plan that the optimiser has not seen, because it was made while the query ran. */
  public Plan optimize(Plan plan, Demand demand) {
    return (Plan) execution.optimize(plan, new Usage(demand, Usage.UNLIMITED, false, inLoopBody));
  }

  /** As {@link #optimize(Plan, Demand)}, for the plans inside an expression. */
  public Expr optimize(Expr expr) {
    return (Expr) execution.optimize(expr, Usage.UNKNOWN);
  }

  /** The stages that find a match's answers. They are good until the graph is next changed. */
  public Plan plan(Match match) {
    return execution.plan(match);
  }

  public Plan plan(LabelMatch match) {
    return execution.optimizer().plan(match, execution.reader());
  }

  /** The stages to run for an entry, by the graph as it is now. */
  public Plan plan(ScanEntry entry, Demand demand) {
    return execution.optimizer().plan(entry, demand, execution.tracking(), execution.reader());
  }

  Condition plan(Condition condition, ElementKind kind, @Nullable String label) {
    return execution.optimizer().plan(condition, kind, label, execution.reader());
  }

  /** Whether ids or an equality index serve a scan. */
  public boolean isLookup(Scan scan) {
    return execution.optimizer().isLookup(scan, execution.reader());
  }

  public Evaluator compile(Expr expr) {
    return execution.operators().compile(expr, this);
  }

  public RowTest compile(Condition condition) {
    return execution.operators().compile(condition, this);
  }

  public Evaluator[] compileAll(List<? extends Expr> exprs) {
    Evaluator[] evaluators = new Evaluator[exprs.size()];
    for (int i = 0; i < evaluators.length; i++) {
      evaluators[i] = compile(exprs.get(i));
    }
    return evaluators;
  }
}
