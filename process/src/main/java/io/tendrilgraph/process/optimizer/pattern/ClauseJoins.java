package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.pattern.ArriveAt;
import io.tendrilgraph.process.plan.pattern.Clause;
import io.tendrilgraph.process.plan.pattern.CloseEdge;
import io.tendrilgraph.process.plan.pattern.LabelMatch;
import io.tendrilgraph.process.plan.pattern.PathLabel;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.MergeRows;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Values;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns the clauses of a {@link LabelMatch} into stages, in the order in which it is given them. A
 * hop to a new label also tests the edges that join that label to bound ones, before any row is
 * bound to it.
 */
@SuppressWarnings("ReferenceEquality") // A pattern can have the same clause twice.
public final class ClauseJoins {
  /**
   * A clause, and what its body is.
   *
   * @param edge null unless it is one hop between labels, with no more than {@code filters} after
   *     it
   * @param isTest whether its rows stay where they are
   */
  record Join(Clause clause, @Nullable Hop edge, List<Stage> filters, boolean isTest) {
    static Join of(Clause clause) {
      List<Stage> stages = new ArrayList<>(clause.body().stages());
      stages.removeIf(MergeRows.class::isInstance);
      List<Stage> rest = stages.isEmpty() ? stages : stages.subList(1, stages.size());
      boolean isEdge =
          clause.start() != null
              && clause.end() != null
              && !stages.isEmpty()
              && stages.get(0) instanceof Hop hop
              && hop.target() == ElementKind.VERTEX
              && rest.stream().allMatch(Filter.class::isInstance);
      return isEdge
          ? new Join(clause, (Hop) stages.get(0), rest, false)
          : new Join(clause, null, List.of(), stages.stream().allMatch(Stage::staysInPlace));
    }
  }

  /** How soon a clause goes when no statistics are at hand. */
  private enum Rank {
    PLAIN_TEST,
    CLOSING_EDGE,
    NESTED_TEST,
    FEW_VALUES,
    MULTIPLYING
  }

  private final List<Join> pending = new ArrayList<>();
  private final Set<String> bound;

  /** The label that the rows are on after the stages so far, if any. */
  private @Nullable String at;

  ClauseJoins(LabelMatch match) {
    match.clauses().forEach(clause -> pending.add(Join.of(clause)));
    bound = new HashSet<>(match.bound());
  }

  /** The plan of a match in which two clauses that multiply rows never compete, or else null. */
  public static @Nullable Plan inOnlyOrder(LabelMatch match) {
    ClauseJoins joins = new ClauseJoins(match);
    List<Stage> stages = new ArrayList<>();
    while (!joins.pending.isEmpty()) {
      List<Join> ready =
          joins.pending.stream()
              .filter(join -> joins.bound.containsAll(join.clause.needs()))
              .sorted(Comparator.comparing(joins::rank))
              .toList();
      if (ready.size() > 1 && joins.rank(ready.get(0)) == Rank.MULTIPLYING) {
        return null;
      }
      joins.apply(ready.get(0), stages::add);
    }
    return new Plan(stages);
  }

  private Rank rank(Join join) {
    Plan body = join.clause.body();
    if (join.isTest) {
      return body.contains(Hop.class) ? Rank.NESTED_TEST : Rank.PLAIN_TEST;
    }
    if (closes(join)) {
      return Rank.CLOSING_EDGE;
    }
    return body.stages().stream().allMatch(ClauseJoins::givesFewRows)
        ? Rank.FEW_VALUES
        : Rank.MULTIPLYING;
  }

  private static boolean givesFewRows(Stage stage) {
    if (stage instanceof FirstMatch each && each.alternatives().size() == 1) {
      List<Stage> inner = each.alternatives().get(0).stages();
      return !inner.isEmpty() && inner.get(inner.size() - 1).reduces();
    }
    return stage.staysInPlace()
        || stage instanceof Values
        || stage instanceof Project
        || stage instanceof EdgeEnds;
  }

  List<Join> pending() {
    return pending;
  }

  boolean isPending(Join join) {
    return pending.stream().anyMatch(other -> other == join);
  }

  boolean isBound(@Nullable String label) {
    return label != null && bound.contains(label);
  }

  boolean isAt(@Nullable String label) {
    return label != null && label.equals(at);
  }

  /** Whether a clause is a hop to a label that is bound. */
  boolean closes(Join join) {
    return join.edge != null && isBound(join.clause.end());
  }

  /**
   * Gives out the stages of a pending clause whose inputs are bound, and of any that it absorbs.
   */
  void apply(Join join, Consumer<Stage> out) {
    pending.removeIf(other -> other == join);
    String start = join.clause.start();
    String end = join.clause.end();
    if (end != null && closes(join)) {
      if (!isAt(start) || !join.filters.isEmpty()) {
        moveTo(end, out);
      }
      closeEdge(join, out);
      return;
    }
    if (start != null) {
      moveTo(start, out);
    }
    join.clause.body().stages().forEach(out);
    if (end != null) {
      at = end;
      if (join.edge != null) {
        closeEdgesHere(out);
      }
      out.accept(new ArriveAt(end));
    } else if (!join.isTest) {
      at = null;
    }
    bound.addAll(join.clause.binds());
  }

  /** Applies the pending hops between bound labels and the one that the rows have just come to. */
  private void closeEdgesHere(Consumer<Stage> out) {
    for (Iterator<Join> each = pending.iterator(); each.hasNext(); ) {
      Join other = each.next();
      boolean arrives = isAt(other.clause.end()) && isBound(other.clause.start());
      boolean leaves = isAt(other.clause.start()) && isBound(other.clause.end());
      if (other.edge != null && other.filters.isEmpty() && (arrives || leaves)) {
        closeEdge(other, out);
        each.remove();
      }
    }
  }

  /** The rows must be on one end of the hop, and on its far end if there are filters. */
  private void closeEdge(Join join, Consumer<Stage> out) {
    boolean onEnd = isAt(join.clause.end());
    String other = Objects.requireNonNull(onEnd ? join.clause.start() : join.clause.end());
    out.accept(new CloseEdge(Objects.requireNonNull(join.edge), other, onEnd));
    join.filters.forEach(out);
  }

  private void moveTo(String label, Consumer<Stage> out) {
    if (!isAt(label)) {
      out.accept(new Project(new PathLabel(label)));
      at = label;
    }
  }
}
