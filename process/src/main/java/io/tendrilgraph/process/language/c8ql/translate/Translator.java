package io.tendrilgraph.process.language.c8ql.translate;

import io.tendrilgraph.process.function.Fold;
import io.tendrilgraph.process.language.Translation;
import io.tendrilgraph.process.language.c8ql.runtime.Attribute;
import io.tendrilgraph.process.language.c8ql.syntax.Query;
import io.tendrilgraph.process.language.c8ql.syntax.Statement;
import io.tendrilgraph.process.language.c8ql.syntax.Term;
import io.tendrilgraph.process.language.c8ql.value.C8qlFunctions;
import io.tendrilgraph.process.language.c8ql.value.C8qlRules;
import io.tendrilgraph.process.language.c8ql.value.Documents;
import io.tendrilgraph.process.language.c8ql.value.StatementFunction;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.RowsOf;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.stage.Aggregate;
import io.tendrilgraph.process.plan.stage.Assign;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.Group;
import io.tendrilgraph.process.plan.stage.Pipeline;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.Seek;
import io.tendrilgraph.process.plan.stage.Sort;
import io.tendrilgraph.process.plan.stage.Subqueries;
import io.tendrilgraph.process.plan.stage.Unnest;
import io.tendrilgraph.process.value.ValueOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the statements of one query or subquery into stages. */
public final class Translator {

  private final QueryScope level;
  private final Pipeline pipeline;
  private final TermTranslator terms;

  private Translator(QueryScope level) {
    this.level = level;
    pipeline = level.pipeline;
    terms = new TermTranslator(level);
  }

  public static Plan plan(Query query, Translation translation) {
    QueryScope level = new QueryScope(translation);
    Expr result = new FunctionCall(Documents.SHOW, new Translator(level).results(query));
    return level.pipeline.add(new Aggregate(Fold.INSTANCE, List.of(result))).build();
  }

  /** A subquery's array. */
  static Expr all(Query query, QueryScope outer) {
    QueryScope level = outer.inner(outer.pipeline.nested());
    Expr result = new Translator(level).results(query);
    return new RowsOf(level.pipeline.build(), result);
  }

  /** The length of a subquery's array, which is not made. */
  static Expr count(Query query, QueryScope outer) {
    QueryScope level = outer.inner(outer.pipeline.nested());
    Expr result = new Translator(level).results(query);
    if (!(result instanceof Constant || result instanceof Current || result instanceof SlotRef)) {
      // It may warn, or fail.
      level.pipeline.add(new Project(result));
    }
    return Subqueries.count(level.pipeline.build());
  }

  /** Adds the stages that make a row for each result, and gives the result of such a row. */
  private Expr results(Query query) {
    query.statements().forEach(this::add);
    Expr result = terms.expr(query.result());
    if (!query.distinct()) {
      return result;
    }
    if (terms.isElement(query.result())) {
      pipeline.add(new Dedup(result));
      return result;
    }
    if (query.result() instanceof Term.Access access
        && terms.isElement(access.target())
        && result instanceof Attribute attribute
        && attribute.target() == Current.INSTANCE) {
      // Repeats of an element can go first, which lets a walk before this merge them.
      pipeline.add(new Dedup(Current.INSTANCE));
    }
    pipeline.add(new Project(result)).add(Dedup.ofValues(C8qlRules.INSTANCE));
    return Current.INSTANCE;
  }

  private void add(Statement statement) {
    if (statement instanceof Statement.For each) {
      forEach(each);
    } else if (statement instanceof Statement.Traversal traversal) {
      new TraversalTranslator(level, traversal).add();
    } else if (statement instanceof Statement.Filter filter) {
      pipeline.filter(terms.condition(filter.test()));
    } else if (statement instanceof Statement.Let let) {
      let(let);
    } else if (statement instanceof Statement.Sort sort) {
      sort(sort);
    } else if (statement instanceof Statement.Limit limit) {
      long offset = terms.wholeNumber(limit.offset(), "The offset of a LIMIT", limit.at());
      long count = terms.wholeNumber(limit.count(), "The count of a LIMIT", limit.at());
      pipeline.add(Range.of(offset, count));
    } else {
      collect((Statement.Collect) statement);
    }
  }

  private void forEach(Statement.For each) {
    boolean isCollection = false;
    if (each.source() instanceof Term.Reference source
        && (source.isParameter() || level.find(source.name().text()) == null)) {
      isCollection = true;
      pipeline.add(new Seek(Seek.BOTH_KINDS, level.label(source)));
    } else if (each.source() instanceof Term.Operator range
        && range.operator().equals(C8qlFunctions.RANGE)) {
      pipeline.add(
          new Unnest(
              new FunctionCall(
                  StatementFunction.COUNT_THROUGH,
                  terms.exprs(List.of(range.left(), range.right())))));
    } else {
      pipeline.add(
          new Unnest(
              new FunctionCall(
                  new StatementFunction.RequireArray(each.at()), terms.expr(each.source()))));
    }
    pipeline.bind(level.declareSlot(each.variable(), isCollection));
  }

  private void let(Statement.Let let) {
    Expr value = terms.expr(let.value());
    if (value instanceof Constant constant && C8qlRules.isScalar(constant.constant())) {
      level.declare(let.variable(), new Variable.Fixed(constant));
    } else {
      pipeline.add(
          new Assign(level.declareSlot(let.variable(), terms.isElement(let.value())), value));
    }
  }

  private void sort(Statement.Sort sort) {
    List<Expr> keys = new ArrayList<>();
    List<Comparator<@Nullable Object>> orders = new ArrayList<>();
    for (Statement.SortKey key : sort.keys()) {
      keys.add(terms.expr(key.value()));
      orders.add(new ValueOrder(C8qlRules.INSTANCE, key.descending()));
    }
    pipeline.add(new Sort(keys, orders, /* merges= */ false));
  }

  private void collect(Statement.Collect collect) {
    List<Expr> values = new ArrayList<>();
    collect.keys().forEach(key -> values.add(terms.expr(key.value())));
    level.forgetOwnVariables();
    List<Group.Key> keys = new ArrayList<>();
    List<Expr> sortKeys = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      Slot slot = level.declareSlot(collect.keys().get(i).variable(), /* isElement= */ false);
      keys.add(new Group.Key(slot, values.get(i)));
      sortKeys.add(new SlotRef(slot));
    }
    pipeline.add(
        new Group(
            keys,
            collect.counter() == null
                ? List.of()
                : List.of(
                    Group.Total.count(
                        level.declareSlot(collect.counter(), /* isElement= */ false))),
            C8qlRules.INSTANCE));
    if (!keys.isEmpty()) {
      pipeline.add(
          new Sort(
              sortKeys,
              Collections.nCopies(
                  keys.size(), new ValueOrder(C8qlRules.INSTANCE, /* descending= */ false)),
              /* merges= */ false));
    }
  }
}
