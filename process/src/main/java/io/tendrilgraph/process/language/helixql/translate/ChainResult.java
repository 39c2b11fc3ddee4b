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
import io.tendrilgraph.process.plan.stage.Seek;
import io.tendrilgraph.process.plan.stage.Subqueries;
import io.tendrilgraph.process.plan.stage.Unnest;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The translation of a chain so far: one value, or a stream of rows. The query's syntax alone
 * decides which.
 */
sealed interface ChainResult {
  /** The kind of the elements, or null for other values. */
  @Nullable ElementKind kind();

  /** As an expression in which elements stay elements, to be compared or bound. */
  Expr raw();

  /** As an expression in which each element becomes an object of its fields. */
  Expr value();

  /** As a stream. A list gives a row for each item. */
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

    /** As an object or element. A single projected field is wrapped in its object again. */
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

  /** The stages of a stream, which starts from the row that the chain is evaluated on. */
  final class Many implements ChainResult {
    private final List<Stage> stages = new ArrayList<>();

    private @Nullable ElementKind kind;

    Many(@Nullable ElementKind kind) {
      this.kind = kind;
    }

    /** All the elements with a label. */
    Many(ElementKind kind, String label) {
      this.kind = kind;
      stages.add(new Seek(List.of(kind), label));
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

      return add(new Filter(test));
    }

    Plan plan() {
      return new Plan(stages);
    }

    /** The only row, for a plan that is known to give at most one. */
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
