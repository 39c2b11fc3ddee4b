package io.tendrilgraph.process.language.helixql.translate;

import io.tendrilgraph.process.language.helixql.runtime.AllFields;
import io.tendrilgraph.process.language.helixql.value.Values;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.MapOf;
import io.tendrilgraph.process.plan.expr.RowsOf;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Subqueries;
import io.tendrilgraph.process.plan.stage.TopN;
import io.tendrilgraph.process.plan.stage.Unnest;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a chain holds so far. Which of the two it is follows from the query's form alone. */
sealed interface ChainResult {
  /** Null for values. */
  @Nullable ElementKind kind();

  /** Where a value is wanted. An element is itself, to be compared or kept. */
  Expr raw();

  /** Where a value is wanted. An element is its object. */
  Expr value();

  /** As rows; a value that is a list gives its items. */
  Many many();

  /**
   * One element or value, or nothing: a field that is missing, or an element that was dropped.
   *
   * @param loneField the name in {@code e::{name}}, of which {@code raw} is the bare value
   */
  record One(@Nullable ElementKind kind, Expr raw, @Nullable String loneField)
      implements ChainResult {
    One(@Nullable ElementKind kind, Expr raw) {
      this(kind, raw, null);
    }

    static One of(Expr value) {
      return new One(null, value);
    }

    @Override
    public Expr value() {
      return kind == null ? raw : new AllFields(raw, Set.of());
    }

    /** As an item of {@code RETURN}. */
    Expr item() {
      return loneField == null ? value() : whole();
    }

    /** What has fields: a lone one is put back in its object. */
    Expr whole() {
      return loneField == null
          ? raw
          : new MapOf(List.of(loneField), List.of(raw), MapOf.WhenMissing.GIVE_NULL);
    }

    @Override
    public Many many() {
      Many many = new Many(kind);
      if (kind == null) {
        return many.add(new Unnest(new FunctionCall(Values.ITEMS, raw)), null);
      }
      return raw == Current.INSTANCE ? many : many.add(new Project(raw), kind);
    }
  }

  /** A plan under way, begun from the row that the chain is evaluated on. */
  final class Many implements ChainResult {
    private final List<Stage> stages = new ArrayList<>();
    private final @Nullable TypeScan source;
    private @Nullable ElementKind kind;

    Many(@Nullable ElementKind kind) {
      this.kind = kind;
      source = null;
    }

    /** All of a type. */
    Many(ElementKind kind, String label) {
      this.kind = kind;
      source = new TypeScan(kind, label);
    }

    @Override
    public @Nullable ElementKind kind() {
      return kind;
    }

    Many add(Stage stage) {
      return add(stage, kind);
    }

    Many add(Stage stage, @Nullable ElementKind newKind) {
      stages.add(stage);
      kind = newKind;
      return this;
    }

    Many where(Condition test) {
      if (source != null && stages.isEmpty()) {
        source.where(test);
        return this;
      }
      return add(new Filter(test));
    }

    Plan plan() {
      List<Stage> all = source == null ? new ArrayList<>() : source.stages();
      all.addAll(stages);
      return new Plan(TopN.pushedDown(all, TypeScan::leading));
    }

    /** The one row that the plan is known to give at most. */
    One only() {
      return new One(kind, Subqueries.first(plan()));
    }

    @Override
    public Expr raw() {
      return listOf(Current.INSTANCE);
    }

    @Override
    public Expr value() {
      return listOf(kind == null ? Current.INSTANCE : new AllFields(Current.INSTANCE, Set.of()));
    }

    @Override
    public Many many() {
      return this;
    }

    private Expr listOf(Expr item) {
      return new RowsOf(plan(), item);
    }
  }
}
