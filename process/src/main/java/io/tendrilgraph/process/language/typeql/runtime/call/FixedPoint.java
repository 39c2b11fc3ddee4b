package io.tendrilgraph.process.language.typeql.runtime.call;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.CustomStage;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.ExpandingOperator;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.language.typeql.runtime.expr.Tuple;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.pattern.Match;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.PathNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the answers of recursive functions, with a queue in place of the stack.
 *
 * <p>Each call that differs in its arguments has a table of answers. A row that reaches a recursive
 * call stops there and subscribes to the callee's table; it then goes through the rest of its body
 * once for each answer, old or new. So no answer is joined with a row twice, and cycles end.
 *
 * <p>A tail call gets no table: the callee's body runs into the caller's. Otherwise a walk that
 * recurses from each vertex it reaches would keep, for every one of them, all that lies beyond.
 */
final class FixedPoint {
  private static final int BYTES_PER_ENTRY = 96;

  /** Finished tables serve later calls until they hold this much. */
  private static final long MOST_BYTES_KEPT = 16 << 20;

  private final Scope scope;
  private final Execution execution;
  private final MemoryBudget.Reservation reservation;
  private final Map<Routine, Subquery> bodies = new HashMap<>();
  private final Deque<Runnable> work = new ArrayDeque<>();
  private Map<Goal, Table> tables = new HashMap<>();
  private Table filling = new Table();
  private long round;
  private long bytes;

  /** A call. In place of a tail call's results, it stands for all of them. */
  private record Goal(Routine routine, Tuple arguments) {}

  private final class Table {
    final long madeIn = round;
    final List<Tuple> answers = new ArrayList<>();
    final Set<Tuple> known = new HashSet<>();
    final Set<Goal> entered = new HashSet<>();

    /** The subscribers that have had every answer so far. The others are in the queue. */
    final List<Subscriber> waiting = new ArrayList<>();

    void add(Tuple answer) {
      if (known.add(answer)) {
        answers.add(answer);
        charge(HeapSize.of(answer));
        work.addAll(waiting);
        waiting.clear();
      }
    }
  }

  FixedPoint(Scope scope) {
    this.scope = scope;
    execution = scope.execution();
    reservation = execution.budget().open();
  }

  List<Tuple> answers(Routine routine, Tuple arguments) {
    Goal goal = new Goal(routine, arguments);
    if (bytes > MOST_BYTES_KEPT && !tables.containsKey(goal)) {
      tables = new HashMap<>();
      bytes = 0;
    }
    round++;
    Table table = tableOf(goal);
    while (!work.isEmpty()) {
      work.remove().run();
    }
    return table.answers;
  }

  private Table tableOf(Goal goal) {
    Table table = tables.get(goal);
    if (table == null) {
      table = new Table();
      tables.put(goal, table);
      charge(3 * BYTES_PER_ENTRY);
      enter(table, goal);
    }
    return table;
  }

  /** Sees to it that a table gets the answers of a call. */
  private void enter(Table table, Goal goal) {
    if (!table.entered.add(goal)) {
      return;
    }
    charge(HeapSize.of(goal.arguments));
    Table finished = tables.get(goal);
    if (finished != null && finished.madeIn < round) {
      finished.answers.forEach(table::add);
      return;
    }
    work.add(
        () -> {
          List<Slot> slots = goal.routine.code().arguments();
          fill(table, bodyOf(goal.routine), goal.arguments.bind(slots, execution, null));
        });
  }

  private void fill(Table table, Subquery plan, @Nullable PathNode start) {
    execution.poll();
    filling = table;
    RowReader tuples = new RowReader(plan.from(Cells.VALUE, null, 1, start));
    while (tuples.advance()) {
      Tuple tuple = (Tuple) Objects.requireNonNull(tuples.value());
      if (tuple.get(0) instanceof Goal tail) {
        enter(table, tail);
      } else {
        table.add(tuple);
      }
    }
  }

  private void charge(long more) {
    bytes += BYTES_PER_ENTRY + more;
    reservation.set(bytes);
  }

  private Subquery bodyOf(Routine routine) {
    return bodies.computeIfAbsent(
        routine, each -> open(new Plan(cut(each.code().plan().stages(), List.of()))));
  }

  private Subquery open(Plan plan) {
    return new Subquery(scope.optimize(plan, Demand.SET), scope, Demand.SET);
  }

  /** The same stages, in which each recursive call knows what comes after it. */
  private List<Stage> cut(List<Stage> stages, List<Stage> after) {
    List<Stage> rest = new ArrayList<>(after);
    for (int i = stages.size() - 1; i >= 0; i--) {
      Stage stage = stages.get(i);
      if (stage instanceof Match match) {
        rest.addAll(0, cut(scope.plan(match).stages(), rest));
      } else if (stage instanceof Branch branch) {
        List<Plan> arms =
            branch.arms().stream().map(arm -> new Plan(cut(arm.stages(), rest))).toList();
        rest.add(0, new Branch(branch.router(), arms, branch.inputMode()));
      } else {
        rest.add(
            0,
            stage instanceof Call call && call.recurses() ? new Stop(call, new Plan(rest)) : stage);
      }
    }
    return rest.subList(0, rest.size() - after.size());
  }

  /** In place of a recursive call. */
  @SuppressWarnings("serial") // It is made and used within one run.
  private final class Stop implements CustomStage {
    private final Call call;
    private final Plan after;
    private @Nullable Subquery rest;

    Stop(Call call, Plan after) {
      this.call = call;
      this.after = after;
    }

    Subquery rest() {
      if (rest == null) {
        rest = FixedPoint.this.open(after);
      }
      return rest;
    }

    @Override
    public Operator open(Operator input, Scope inner, Demand demand) {
      Evaluator argumentsOf = call.arguments().compile(inner);
      // Results with a missing value are dropped at the call, so they cannot be handed straight on.
      boolean handsOn = call.tail() && !Objects.requireNonNull(call.callee().cycle()).mayLack();
      return new ExpandingOperator(input, execution, demand) {
        @Override
        protected boolean expand(Batch out) {
          PathNode path = input.path();
          if (argumentsOf.evaluate(input.cell(), input.value(), path) instanceof Tuple arguments
              && arguments.isComplete()) {
            Goal goal = new Goal(call.callee(), arguments);
            if (handsOn) {
              for (Slot result : call.results()) {
                path = result.bind(path, Cells.VALUE, goal);
              }
              out.add(Cells.VALUE, null, 1, path);
            } else {
              charge(Batch.BYTES_PER_PATH_NODE);
              work.add(new Subscriber(Stop.this, path, tableOf(goal), filling));
            }
          }
          return false;
        }
      };
    }
  }

  /** A row that stopped at a call. */
  private final class Subscriber implements Runnable {
    private final Stop stop;
    private final @Nullable PathNode path;
    private final Table source;
    private final Table target;
    private int taken;

    Subscriber(Stop stop, @Nullable PathNode path, Table source, Table target) {
      this.stop = stop;
      this.path = path;
      this.source = source;
      this.target = target;
    }

    @Override
    public void run() {
      while (taken < source.answers.size()) {
        fill(
            target,
            stop.rest(),
            source.answers.get(taken++).bind(stop.call.results(), execution, path));
      }
      source.waiting.add(this);
    }
  }
}
