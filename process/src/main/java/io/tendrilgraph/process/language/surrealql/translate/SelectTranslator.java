package io.tendrilgraph.process.language.surrealql.translate;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.surrealql.runtime.Formula;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.BranchOnElementKind;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.HopStreamPart;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.Idiom;
import io.tendrilgraph.process.language.surrealql.runtime.write.EditAtPath;
import io.tendrilgraph.process.language.surrealql.syntax.PathPart;
import io.tendrilgraph.process.language.surrealql.syntax.Statement;
import io.tendrilgraph.process.language.surrealql.syntax.Term;
import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.Infix;
import io.tendrilgraph.process.language.surrealql.value.None;
import io.tendrilgraph.process.language.surrealql.value.RecordFunction;
import io.tendrilgraph.process.language.surrealql.value.RecordId;
import io.tendrilgraph.process.language.surrealql.value.SurrealqlRules;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.MapOf;
import io.tendrilgraph.process.plan.expr.RowsOf;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.ComputedRange;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.process.plan.stage.Materialize;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.Router;
import io.tendrilgraph.process.plan.stage.Seek;
import io.tendrilgraph.process.plan.stage.Sort;
import io.tendrilgraph.process.plan.stage.Unnest;
import io.tendrilgraph.process.value.Numbers;
import io.tendrilgraph.process.value.Ordering;
import io.tendrilgraph.process.value.ValueOrder;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Translates SELECT, and the sources and shapes that writes have too. */
final class SelectTranslator {

  private final Translator translator;

  SelectTranslator(Translator translator) {
    this.translator = translator;
  }

  Expr of(Statement.Select select, NameScope setting) {
    int writes = translator.writes();
    List<Stage> stages = union(select.sources(), source -> source(source, setting, this::rows));
    List<Stage> filter = filter(select.where(), setting);
    Expr output = shape(select.shape(), setting.onRow());
    for (List<PathPart> path : select.omitted()) {
      output =
          new EditAtPath(
              output,
              turns(path, setting.onRow()),
              Statement.Verb.UNSET,
              NameScope.NONE,
              select.at());
    }
    if (translator.writes() > writes) {
      // A scan must not meet what its own statement writes.
      stages.add(Materialize.INSTANCE);
    }
    stages.addAll(filter);
    List<Stage> window = window(select, setting);
    if (select.order().isEmpty()) {
      stages.addAll(window);
      stages.add(new Project(output));
    } else {
      stages.add(new Project(output));
      stages.add(sort(select.order(), setting));
      stages.addAll(window);
    }
    return results(stages, select.only(), select.at());
  }

  /** All the rows, or with ONLY the one row. */
  static Expr results(List<Stage> stages, boolean only, Position at) {
    if (!only) {
      return RowsOf.asRefs(stages);
    }
    stages.add(new Range(0, 2));
    return new Formula(
        "only",
        (records, values) -> {
          List<?> rows = Data.items(values[0]);
          if (rows.size() > 1) {
            throw at.invalid("Expected a single result output when using the ONLY keyword");
          }
          return Data.item(rows, 0);
        },
        RowsOf.asRefs(stages));
  }

  /** Concatenates the rows of each source. */
  static <V> List<Stage> union(List<V> things, Function<V, List<Stage>> rows) {
    if (things.size() == 1) {
      return new ArrayList<>(rows.apply(things.get(0)));
    }
    List<Plan> arms = things.stream().map(rows).map(Plan::new).toList();
    return new ArrayList<>(List.of(new Branch(Router.Union.INSTANCE, arms, InputMode.EACH_ROW)));
  }

  /** A table's records, or else the rows that {@code rows} makes of an expression. */
  List<Stage> source(Term source, NameScope setting, Function<Expr, List<Stage>> rows) {
    String table = source.bareName();
    return table == null
        ? rows.apply(translator.terms.of(source, setting))
        : List.of(new Seek(Seek.BOTH_KINDS, table));
  }

  List<Stage> filter(@Nullable Term where, NameScope setting) {
    return where == null ? List.of() : List.of(new Filter(condition(where, setting.onRow())));
  }

  /** Keeps the two sides of an AND apart, so that the optimiser can move each. */
  private Condition condition(Term term, NameScope setting) {
    if (term instanceof Term.Grouped grouped) {
      return condition(grouped.inner(), setting);
    }
    return term instanceof Term.Binary binary && binary.operator() == Infix.AND
        ? Junction.allOf(
            List.of(condition(binary.left(), setting), condition(binary.right(), setting)))
        : Data.truthy(translator.terms.of(term, setting));
  }

  /** Arrows from a vertex stay a stream, so that a LIMIT can stop them. */
  private List<Stage> rows(Expr source) {
    if (source instanceof Idiom idiom
        && idiom.path().size() == 1
        && idiom.path().get(0) instanceof HopStreamPart reach
        && reach.isBare()
        && reach.times() == 1) {
      Expr start =
          new Formula("find", (records, values) -> records.located(values[0]), idiom.start());
      return List.of(
          new Project(start),
          new BranchOnElementKind(
              reach.from(ElementKind.VERTEX),
              () -> Plan.of(items(new Idiom(Current.INSTANCE, idiom.path())))));
    }
    return List.of(items(source));
  }

  private static Stage items(Expr source) {
    return new Unnest(
        new Formula(
            "rows",
            (records, values) -> {
              List<?> rows = Data.map(Data.items(values[0]), records::located);
              rows.removeIf(row -> row == None.NONE || row instanceof RecordId);
              return rows;
            },
            source));
  }

  /** The projection of the current row. */
  Expr shape(Statement.Shape shape, NameScope setting) {
    Expr output = shape.all() ? RecordFunction.LOAD.of(Current.INSTANCE) : null;
    List<List<String>> keys = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    for (Statement.Column column : shape.columns()) {
      keys.add(column.keys());
      values.add(
          shape.columns().size() == 1
              ? translator.terms.of(column.value(), setting)
              : translator.terms.held(column.value(), setting));
    }
    if (output == null && keys.size() == 1 && keys.get(0).isEmpty()) {
      return values.get(0);
    }
    if (output != null && keys.isEmpty()) {
      return output;
    }
    if (output == null && keys.stream().allMatch(each -> each.size() == 1)) {
      Map<String, Expr> sorted = new TreeMap<>(Ordering::byCodePoint);
      for (int i = 0; i < keys.size(); i++) {
        sorted.put(keys.get(i).get(0), values.get(i));
      }
      return new MapOf(
          List.copyOf(sorted.keySet()), List.copyOf(sorted.values()), MapOf.WhenMissing.OMIT_KEY);
    }
    values.add(output == null ? NameScope.NONE : output);
    return new Formula(
        "select" + keys,
        (records, given) -> {
          Object row = given[keys.size()];
          for (int i = 0; i < keys.size(); i++) {
            row = put(row, keys.get(i), 0, given[i]);
          }
          return row;
        },
        values);
  }

  private static @Nullable Object put(
      @Nullable Object row, List<String> keys, int place, @Nullable Object value) {
    if (place == keys.size()) {
      return value;
    }
    Map<String, @Nullable Object> object =
        row instanceof Map<?, ?> fields ? Data.copy(fields) : Data.newObject();
    object.put(keys.get(place), put(object.get(keys.get(place)), keys, place + 1, value));
    return object;
  }

  List<EditAtPath.Segment> turns(List<PathPart> path, NameScope setting) {
    return path.stream().map(piece -> turn(piece, setting)).toList();
  }

  private EditAtPath.Segment turn(PathPart piece, NameScope setting) {
    if (piece instanceof PathPart.Field field) {
      return new EditAtPath.Segment(EditAtPath.Kind.KEY, new Constant(field.name()));
    }
    if (piece instanceof PathPart.Index index) {
      return new EditAtPath.Segment(
          EditAtPath.Kind.INDEX, translator.terms.of(index.index(), setting));
    }
    if (piece instanceof PathPart.Where where) {
      return new EditAtPath.Segment(
          EditAtPath.Kind.WHERE, translator.terms.of(where.condition(), setting.onItem()));
    }
    return new EditAtPath.Segment(
        piece == PathPart.Sign.ALL ? EditAtPath.Kind.ALL : EditAtPath.Kind.LAST, NameScope.NONE);
  }

  private Stage sort(List<Statement.SortKey> order, NameScope setting) {
    List<Expr> keys = new ArrayList<>();
    List<Comparator<@Nullable Object>> orders = new ArrayList<>();
    for (Statement.SortKey key : order) {
      keys.add(RecordFunction.NAMED.of(translator.terms.of(key.key(), setting.onItem())));
      orders.add(new ValueOrder(SurrealqlRules.INSTANCE, key.descending()));
    }
    return new Sort(keys, orders, /* merges= */ false);
  }

  private List<Stage> window(Statement.Select select, NameScope setting) {
    if (select.start() == null && select.limit() == null) {
      return List.of();
    }
    Expr start = count("START", select.start(), 0, select.at(), setting);
    Expr limit = count("LIMIT", select.limit(), Range.UNLIMITED, select.at(), setting);
    return List.of(new ComputedRange(start, limit, /* readsFirst= */ false));
  }

  private Expr count(
      String clause, @Nullable Term term, long otherwise, Position at, NameScope setting) {
    Expr given = term == null ? new Constant(otherwise) : translator.terms.of(term, setting);
    Long known = given instanceof Constant constant ? Numbers.whole(constant.constant()) : null;
    return known != null && known >= 0
        ? new Constant(known)
        : new Formula(
            "count",
            (records, values) -> {
              Long count = Numbers.whole(values[0]);
              if (count == null || count < 0) {
                throw at.invalid(
                    clause + " takes an integer of at least 0, not " + records.show(values[0]));
              }
              return count;
            },
            given);
  }
}
